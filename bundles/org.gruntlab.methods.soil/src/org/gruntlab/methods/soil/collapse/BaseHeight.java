package org.gruntlab.methods.soil.collapse;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.methods.soil.compression.Compression;
import org.gruntlab.methods.soil.compression.LoadStep;

/**
 * The height h0 that strains are taken over: the natural specimen's under the overburden.
 *
 * @param ring that specimen's initial height
 */
record BaseHeight(Value value, Value ring) {
  private static final Terms TERMS = CollapseInputs.TERMS;

  private static final Formula UNDER_OVERBURDEN =
      new Formula("", Basis.RECALLED, "h_0", "h − Δh(p_g)");
  private static final Formula RING = new Formula("", Basis.RULING, "h_0", "h");
  private static final Formula OF_TWIN = new Formula("", Basis.RULING, "h_0", "h_0,1·h_2/h_1");
  private static final Formula NATURAL = new Formula("", Basis.RECALLED, "ε_e", "Δh/h_0");
  private static final Formula SOAKED = new Formula("", Basis.RECALLED, "ε_sat", "Δh/h_0");

  /** Loess at its natural moisture does not lose a tenth of its height under its own weight. */
  private static final double LEAST_LIKELY_SHARE = 0.9;

  static BaseHeight of(Sheet sheet, Loading natural, OutcomeBuilder out) {
    Value ring = natural.height();
    NumberField field = CollapseInputs.OVERBURDEN_HEIGHT;
    Value height =
        sheet
            .find(field)
            .or(() -> underOverburden(sheet, natural))
            .orElseGet(
                () -> {
                  out.add(
                      Finding.warning(
                              "",
                              TERMS.text(
                                  "no-overburden", CollapseInputs.OVERBURDEN_PRESSURE, field))
                          .at(Address.of(CollapseInputs.OVERBURDEN_PRESSURE)));
                  return RING.gives(ring.in(MM), MM, ring);
                });
    if (sheet.has(field) && !height.atMost(ring)) {
      throw new Refusal("", TERMS.text("taller-than-ring", field, height, ring), Address.of(field));
    }
    if (height.in(MM) < LEAST_LIKELY_SHARE * ring.in(MM)) {
      out.add(
          Finding.warning("", TERMS.text("unlikely-height", height, ring)).at(Address.of(field)));
    }
    return new BaseHeight(height, ring);
  }

  /** A twin in a ring of another height is taken to shorten in the same proportion. */
  BaseHeight scaledTo(Loading twin) {
    Value own = twin.height();
    return own.within(ring, ring)
        ? this
        : new BaseHeight(
            OF_TWIN.gives(
                value.in(MM) * own.in(MM) / ring.in(MM),
                MM,
                value.as("h_0,1", MM),
                own.as("h_2", MM),
                ring.as("h_1", MM)),
            own);
  }

  Curve naturalCurve(Loading loading) {
    return Curve.of(
        loading.natural(),
        step -> NATURAL.gives(share(step.settlement()), ONE, step.settlement(), value));
  }

  Curve soakedCurve(Loading loading) {
    return Curve.of(
        loading.soaked(),
        step -> SOAKED.gives(share(step.settlement()), ONE, step.settlement(), value));
  }

  /** All readings of a specimen, with their strains over this height. */
  Compression readings(Loading loading) {
    return loading
        .compression()
        .withStrains(
            (step, reading) ->
                NATURAL.gives(share(reading.settlement()), ONE, reading.settlement(), value));
  }

  double share(Measured settlement) {
    return settlement.in(MM) / value.in(MM);
  }

  private static Optional<Value> underOverburden(Sheet sheet, Loading natural) {
    NumberField field = CollapseInputs.OVERBURDEN_PRESSURE;
    Curve settlements = Curve.of(natural.natural(), LoadStep::settlement).fromOrigin();
    return sheet
        .find(field)
        .map(pressure -> settlements.require(pressure, field))
        .map(
            settlement ->
                UNDER_OVERBURDEN.gives(
                    natural.height().in(MM) - settlement.in(MM), MM, natural.height(), settlement));
  }
}
