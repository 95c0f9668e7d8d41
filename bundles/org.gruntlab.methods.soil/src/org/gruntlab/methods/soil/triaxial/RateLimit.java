package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.soil.common.Specimen;

/** The fastest shear that lets the pore pressure even out or drain (Е.3). */
record RateLimit(Value strainRate, Optional<Value> speed) {
  private static final Formula STRAIN_RATE =
      new Formula("(Е.1)", Basis.READ, "v/h_c", "ε_1f/(F·t_50)");
  private static final Formula SPEED = new Formula("(Е.1)", Basis.READ, "v", "h_c·ε_1f/(F·t_50)");

  /**
   * Nothing unless the scheme consolidates, and the drainage and t50 are known.
   *
   * @param observed the strain at which the first specimen failed, for the ones after it
   */
  static Optional<RateLimit> of(Preparation preparation, Optional<Value> observed) {
    Specimen specimen = preparation.specimen();
    Sheet sheet = specimen.sheet();
    Scheme scheme = sheet.get(TriaxialInputs.SCHEME);
    Value strain =
        observed
            .filter(value -> value.in(ONE) > 0 && !sheet.has(TriaxialInputs.EXPECTED_STRAIN))
            .orElseGet(() -> sheet.get(TriaxialInputs.EXPECTED_STRAIN));
    return sheet
        .find(TriaxialInputs.DRAINAGE)
        .filter(drainage -> scheme != Scheme.UU)
        .flatMap(
            drainage ->
                preparation
                    .t50()
                    .map(
                        t50 -> {
                          double perMinute =
                              strain.in(ONE) / (drainage.rateFactor(scheme) * t50.in(MINUTE));
                          return new RateLimit(
                              STRAIN_RATE.gives(
                                  100 * perMinute, TriaxialInputs.PERCENT_PER_MIN, strain, t50),
                              Cylinder.of(specimen, scheme, preparation.stage())
                                  .map(
                                      size ->
                                          SPEED.gives(
                                              size.height().in(MM) * perMinute,
                                              MM_PER_MIN,
                                              size.height(),
                                              strain,
                                              t50)));
                        }));
  }
}
