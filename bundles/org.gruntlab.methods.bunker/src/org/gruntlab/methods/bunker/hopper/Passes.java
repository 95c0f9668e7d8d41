package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.bunker.common.Guide;

/** The guide's trial and error: assume the angles, find V1, read the angles there, and repeat. */
final class Passes {
  private static final int MOST = 50;
  private static final double SETTLED_DEG = 0.1;

  /**
   * Above nearly every mass-flow factor. Wall friction falls as the load grows, so the first hopper
   * angle errs on the flat side, and later passes need only lower it.
   */
  private static final double FIRST_FLOW_FACTOR = 2;

  private static final Formula ASSUMED =
      new Formula("2.6", Basis.RULING, "V_1", BunkerInputs.TERMS.text("formula.assumed"));
  private static final Formula FIRST =
      new Formula("2.6", Basis.RULING, "k", BunkerInputs.TERMS.text("formula.assumed"));

  /** The effective angle, with the wall angle in mass flow or the internal one in funnel flow. */
  record Angles(Value delta, Value friction) {
    boolean agreeWith(Angles other) {
      return Math.abs(delta.in(DEG) - other.delta.in(DEG)) <= SETTLED_DEG
          && Math.abs(friction.in(DEG) - other.friction.in(DEG)) <= SETTLED_DEG;
    }
  }

  private Passes() {}

  /**
   * Runs passes until the angles settle.
   *
   * @param read the angles at a load
   * @param pass a design for some angles, given the design of the pass before
   */
  static <T extends Design> T settle(
      Strength strength, Function<Value, Angles> read, BiFunction<Angles, Optional<T>, T> pass) {
    Angles assumed = read.apply(assumed(strength.at(FIRST.gives(FIRST_FLOW_FACTOR, ONE))));
    Optional<T> before = Optional.empty();
    for (int count = 0; count < MOST; count++) {
      T design = pass.apply(assumed, before);
      Angles found = read.apply(assumed(design.governing().critical()));
      if (found.agreeWith(assumed)) {
        return design;
      }
      assumed = found;
      before = Optional.of(design);
    }
    throw new Refusal(
        "2.6",
        BunkerInputs.TERMS.text("unsettled", Text.of(MOST), BunkerInputs.DELTA),
        Address.of(BunkerInputs.DELTA));
  }

  /** Cuts the trace short, or it would repeat every pass. */
  private static Value assumed(Strength.Critical critical) {
    return ASSUMED.gives(critical.load().in(Guide.KGF), Guide.KGF);
  }
}
