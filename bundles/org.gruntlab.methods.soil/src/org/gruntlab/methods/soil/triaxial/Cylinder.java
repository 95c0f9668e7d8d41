package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.common.Specimen;

/**
 * The size of a specimen at the start of shear, after its consolidation or reconsolidation.
 *
 * @param height h − Δh_c
 * @param volume V − ΔV_c
 */
record Cylinder(Value height, Value volume, Value area) {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final Formula VOLUME = new Formula("5.3.7.1", Basis.READ, "V", "π·d²·h/4");
  private static final Formula HEIGHT_LEFT =
      new Formula("(5.12)", Basis.RESTORED, "h_c", "h − Δh_c");
  private static final Formula VOLUME_LEFT =
      new Formula("(5.13)", Basis.RESTORED, "V_c", "V − ΔV_c");
  private static final Formula AREA = new Formula("(Ж.2)", Basis.RESTORED, "A_c", "V_c/h_c");
  private static final Formula INITIAL_AREA = new Formula("Ж.2", Basis.READ, "A_c", "π·d²/4");
  private static final Formula AXIAL_STRAIN =
      new Formula("(5.12)", Basis.RESTORED, "ε_1", "Δh/h_c");
  private static final Formula VOLUME_STRAIN =
      new Formula("(5.13)", Basis.RESTORED, "ε_v", "ΔV/V_c");

  /** Nothing where the sheet gives no size, as a sheet of finished stresses need not. */
  static Optional<Cylinder> of(
      Specimen specimen, Scheme scheme, Optional<ConsolidationStage> stage) {
    return initialVolume(specimen)
        .map(
            whole -> {
              Value h = specimen.find(SpecimenFields.HEIGHT).orElseThrow();
              Value height =
                  left(
                      HEIGHT_LEFT,
                      h,
                      specimen,
                      TriaxialInputs.CONSOLIDATION_SETTLEMENT,
                      stage.flatMap(ConsolidationStage::settlement));
              if (scheme == Scheme.UU) {
                Value d = specimen.find(SpecimenFields.DIAMETER).orElseThrow();
                return new Cylinder(height, whole, INITIAL_AREA.gives(circle(d), CM2, d));
              }
              Value volume =
                  left(
                      VOLUME_LEFT,
                      whole,
                      specimen,
                      TriaxialInputs.CONSOLIDATION_VOLUME,
                      stage.map(ConsolidationStage::volumeChange));
              return new Cylinder(
                  height, volume, AREA.gives(volume.in(CM3) / height.in(CM), CM2, volume, height));
            });
  }

  static Optional<Value> initialVolume(Specimen specimen) {
    return specimen
        .find(SpecimenFields.DIAMETER)
        .flatMap(
            d ->
                specimen
                    .find(SpecimenFields.HEIGHT)
                    .map(h -> VOLUME.gives(circle(d) * h.in(CM), CM3, d, h)));
  }

  /** The refusal for a specimen whose readings need a size that it lacks. */
  static Refusal missing(Specimen specimen) {
    return specimen
        .sheet()
        .missing(
            specimen.find(SpecimenFields.DIAMETER).isEmpty()
                ? SpecimenFields.DIAMETER
                : SpecimenFields.HEIGHT);
  }

  /** The area of a circle, in cm². */
  static double circle(Measured diameter) {
    return Math.PI * diameter.in(CM) * diameter.in(CM) / 4;
  }

  Value axialStrain(Value shortening) {
    return AXIAL_STRAIN.gives(shortening.in(MM) / height.in(MM), ONE, shortening, height);
  }

  Value volumeStrain(Value change) {
    return VOLUME_STRAIN.gives(change.in(CM3) / volume.in(CM3), ONE, change, volume);
  }

  private static Value left(
      Formula formula, Value whole, Specimen specimen, NumberField field, Optional<Value> logged) {
    Unit unit = field.unit();
    Optional<Value> lost =
        specimen.find(field).or(() -> logged).map(value -> value.as(field.symbol(), unit));
    if (lost.isEmpty()) {
      return whole.as(formula.symbol(), unit);
    }
    if (Math.abs(lost.get().in(unit)) >= whole.in(unit)) {
      throw new Refusal(
          "5.3.7.1",
          specimen.about(TERMS.text("consolidated-away", field, lost.get(), whole)),
          specimen.address(field));
    }
    return formula.gives(whole.in(unit) - lost.get().in(unit), unit, whole, lost.get());
  }
}
