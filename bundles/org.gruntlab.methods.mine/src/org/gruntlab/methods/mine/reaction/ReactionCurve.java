package org.gruntlab.methods.mine.reaction;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MM;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Curves;
import org.gruntlab.methods.mine.common.Loosening;

/** The support pressure against the displacement of the contour: elastic, then failed. */
record ReactionCurve(Ring ring, Optional<Loosening> loosening) {
  private static final Terms TERMS = MineGroundReaction.TERMS;

  private static final Formula WHOLE = new Formula("(89)", Basis.RULING, "U_ep", "U");
  private static final Formula REMAINDER =
      new Formula("(96)", Basis.RULING, "U_ep", TERMS.text("formula.remainder"));

  /**
   * A point of the curve.
   *
   * @param zone the radius of the failed rock, if any has failed
   * @param swell the displacement from loosening, where it is counted
   */
  record State(Value pressure, Value displacement, Optional<Value> zone, Optional<Value> swell) {}

  Value radius() {
    return ring.elasticity().radius();
  }

  /** The state at a displacement less than the radius. Its pressure may be negative. */
  State atDisplacement(Value total) {
    Value whole = WHOLE.gives(total.in(MM), MM, total);
    Value elastic = ring.elasticity().pressure(whole);
    if (isElastic(elastic)) {
      return new State(elastic, total, Optional.empty(), Optional.empty());
    }
    Value own = loosening.map(loose -> remainder(total, loose)).orElse(whole);
    Value zone = ring.radius(own, "R_L");
    return new State(
        ring.pressure(own),
        total,
        Optional.of(zone),
        loosening.map(loose -> loose.displacement(radius(), zone, "U_l")));
  }

  /**
   * The state at a pressure; nothing if the working closes first.
   *
   * @param index ends the symbols, so that two states differ in one trace
   */
  Optional<State> atPressure(Value pressure, String index) {
    if (isElastic(pressure)) {
      return Optional.of(
              new State(
                  pressure,
                  ring.elasticity().displacement(pressure, "U_" + index),
                  Optional.empty(),
                  Optional.empty()))
          .filter(this::isOpen);
    }
    return ring.displacement(pressure, (loosening.isPresent() ? "U_ep," : "U_") + index)
        .filter(own -> own.in(METRE) + swellMetres(own) < radius().in(METRE))
        .map(own -> failed(pressure, own, index));
  }

  private State failed(Value pressure, Value own, String index) {
    Value zone = ring.radius(own, "R_L," + index);
    Optional<Value> swell =
        loosening.map(loose -> loose.displacement(radius(), zone, "U_l," + index));
    Value total =
        swell
            .map(
                more ->
                    new Formula(
                            "(123)", Basis.READ, "U_" + index, own.symbol() + " + " + more.symbol())
                        .gives(own.in(MM) + more.in(MM), MM, own, more))
            .orElse(own);
    return new State(pressure, total, Optional.of(zone), swell);
  }

  /** Rock that stands with no support never fails, however far the support would give way. */
  private boolean isElastic(Value pressure) {
    return ring.onset().in(KPA) <= 0 || pressure.atLeast(ring.onset());
  }

  private boolean isOpen(State state) {
    return state.displacement().in(METRE) < radius().in(METRE);
  }

  /** The part of a displacement that is left when the swell of its own zone is taken off. */
  private Value remainder(Value total, Loosening loose) {
    double first = ring.elasticity().displacement(ring.onset(), "").in(MM);
    double millimetres =
        Curves.root(
            own -> own + 1000 * swellMetres(WHOLE.gives(own, MM)) - total.in(MM),
            first,
            total.in(MM));
    return REMAINDER.gives(millimetres, MM, total, loose.gain());
  }

  private double swellMetres(Value own) {
    return loosening
        .map(loose -> loose.displacement(radius().in(METRE), ring.radius(own, "").in(METRE)))
        .orElse(0.0);
  }
}
