package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Specimen;

/**
 * How a specimen's area grows as it is compressed (5.3.7.2, appendix Ж).
 *
 * @param unevenness the coefficient b; nothing for an even expansion, where b = 1
 * @param corrected false while the strain stays within 2 %
 */
record Bulging(Cylinder cylinder, Optional<Value> unevenness, boolean corrected) {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final Formula UNDRAINED =
      new Formula("(5.15)", Basis.RESTORED, "A_i", "A_c/(1 − ε_1)");
  private static final Formula DRAINED =
      new Formula("(5.16)", Basis.RESTORED, "A_i", "A_c·(1 − ε_v)/(1 − b·ε_1)");
  private static final Formula EVEN =
      new Formula("(Ж.1)", Basis.RULING, "b", TERMS.text("formula.even"));
  private static final Formula NO_VOLUME_CHANGE =
      new Formula("(5.16)", Basis.RULING, "ε_v", TERMS.text("formula.constant-volume"));
  private static final Formula FINAL_AREA = new Formula("Ж.4", Basis.READ, "A_k", "π·d_k²/4");
  private static final Formula UNEVEN =
      new Formula("(Ж.1)", Basis.RULING, "b", "(1 − A_c·(1 − ε_v,k)/A_k)/ε_1,k");
  private static final Quantity CORRECTED_BEYOND = PERCENT.of(2);

  /** A paraboloid barrel has b of about 1.5, and bulging over half the height about 3. */
  private static final double MOST_LIKELY_B = 4;

  private static final double LEAST_LIKELY_B = 0.5;

  static Bulging of(
      Specimen specimen,
      Scheme scheme,
      Cylinder cylinder,
      List<Deformation> course,
      OutcomeBuilder out) {
    Deformation last =
        course.stream().max(Comparator.comparingDouble(Deformation::axial)).orElseThrow();
    boolean corrected = !ONE.of(last.axial()).atMost(CORRECTED_BEYOND);
    if (scheme == Scheme.UU || !corrected) {
      return new Bulging(cylinder, Optional.empty(), corrected);
    }
    Value b =
        specimen
            .find(TriaxialInputs.FINAL_DIAMETER)
            .map(diameter -> measured(specimen, cylinder, diameter, last, out))
            .orElseGet(() -> EVEN.gives(1, ONE));
    return new Bulging(cylinder, Optional.of(b), true);
  }

  /** The area at a reading. */
  Value area(Deformation at, Row row) {
    Value start = cylinder.area();
    if (!corrected) {
      return start.as("A_i", CM2);
    }
    Value strain = at.strain().orElseThrow();
    Value volume = volumeStrain(at);
    double height = 1 - unevenness.map(b -> b.in(ONE)).orElse(1.0) * strain.in(ONE);
    if (height <= 0 || volume.in(ONE) >= 1) {
      throw new Refusal("5.3.7.2", TERMS.text("no-area"), row.address());
    }
    return unevenness
        .map(
            b ->
                DRAINED.gives(
                    start.in(CM2) * (1 - volume.in(ONE)) / height, CM2, start, volume, b, strain))
        .orElseGet(() -> UNDRAINED.gives(start.in(CM2) / height, CM2, start, strain));
  }

  private static Value measured(
      Specimen specimen, Cylinder cylinder, Value diameter, Deformation last, OutcomeBuilder out) {
    Value end = FINAL_AREA.gives(Cylinder.circle(diameter), CM2, diameter);
    Value strain = last.strain().orElseThrow().as("ε_1,k", ONE);
    Value volume = volumeStrain(last).as("ε_v,k", ONE);
    Value b =
        UNEVEN.gives(
            (1 - cylinder.area().in(CM2) * (1 - volume.in(ONE)) / end.in(CM2)) / strain.in(ONE),
            ONE,
            cylinder.area(),
            volume,
            end,
            strain);
    Address place = specimen.address(TriaxialInputs.FINAL_DIAMETER);
    out.rule(TriaxialRules.FINAL_DIAMETER)
        .atMost(
            specimen.about(TERMS.text("subject.final-strain")),
            PERCENT.of(Math.round(strain.in(PERCENT))),
            TriaxialNorms.STRAIN_LIMIT,
            place);
    boolean likely = Limits.within(b.in(ONE), LEAST_LIKELY_B, MOST_LIKELY_B);
    out.add(
        (likely
                ? Finding.info("Ж.1", specimen.about(TERMS.text("b-measured", b)))
                : Finding.warning("Ж.1", specimen.about(TERMS.text("b-unlikely", b))))
            .at(place));
    return b;
  }

  private static Value volumeStrain(Deformation at) {
    return at.volumeStrain().orElseGet(() -> NO_VOLUME_CHANGE.gives(0, ONE));
  }
}
