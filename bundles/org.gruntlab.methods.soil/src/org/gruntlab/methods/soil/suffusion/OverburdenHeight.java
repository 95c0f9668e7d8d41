package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.MM;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.oedometer.Loading;

/** The height under the soil's own weight, to which all strains of this test refer (5.5.5.1). */
final class OverburdenHeight {
  private static final Terms TERMS = SuffusionInputs.TERMS;
  private static final NumberField FIELD = SuffusionInputs.OVERBURDEN_HEIGHT;
  private static final Formula FROM_CURVE =
      new Formula("5.5.5.1", Basis.RULING, "h_ng", "h·(1 − ε(σ′_zg))");
  private static final Formula SCALED =
      new Formula("5.5.5.1", Basis.RULING, "h_ng", "h·h_(ng,1)/h_1");

  private OverburdenHeight() {}

  /**
   * The specimen's own; else the sheet's, in proportion to the specimen's height; else that which
   * the natural soil's curve gives at the overburden.
   */
  static Value of(Trial trial, Optional<Trial> natural, OutcomeBuilder out) {
    Specimen specimen = trial.specimen();
    Value height = specimen.holding(SpecimenFields.HEIGHT).get(SpecimenFields.HEIGHT);
    Value found =
        specimen
            .row()
            .flatMap(row -> row.find(FIELD))
            .or(
                () ->
                    natural
                        .map(Trial::specimen)
                        .orElse(specimen)
                        .find(FIELD)
                        .map(
                            given ->
                                scaled(
                                    given, height, natural.map(Trial::specimen).orElse(specimen))))
            .or(() -> natural.flatMap(known -> fromCurve(known, height)))
            .orElseThrow(
                () ->
                    new Refusal(
                        "5.5.5.1",
                        TERMS.text("no-overburden-height", FIELD, Loading.OVERBURDEN),
                        Address.of(FIELD)));
    if (!Limits.within(found.in(MM) / height.in(MM), 0.8, 1)) {
      out.add(
          Finding.warning(
                  "5.5.5.1", specimen.about(TERMS.text("odd-overburden-height", found, height)))
              .at(specimen.address(FIELD)));
    }
    return found;
  }

  private static Value scaled(Value given, Value height, Specimen owner) {
    return owner
        .find(SpecimenFields.HEIGHT)
        .filter(reference -> !reference.within(height, height))
        .map(
            reference ->
                SCALED.gives(
                    height.in(MM) * given.in(MM) / reference.in(MM),
                    MM,
                    height,
                    given.as("h_(ng,1)", MM),
                    reference.as("h_1", MM)))
        .orElse(given);
  }

  private static Optional<Value> fromCurve(Trial natural, Value height) {
    return natural
        .specimen()
        .sheet()
        .find(Loading.OVERBURDEN)
        .flatMap(natural.curve()::at)
        .map(
            point ->
                FROM_CURVE.gives(
                    height.in(MM) * (1 - point.fraction()), MM, height, point.strain()));
  }
}
