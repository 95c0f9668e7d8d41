package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.unit.Measured;

/** The cell with its calibrations, and the corrections of appendix Д that follow from them. */
final class Apparatus {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final Formula NO_ROD =
      new Formula("(5.14)", Basis.RULING, "A_s", TERMS.text("formula.no-rod"));
  private static final Formula LESS_FRICTION =
      new Formula("Д.3.3", Basis.RESTORED, "F", "F − 0.1·p_0·A_s");
  private static final Formula LESS_COMPRESSION =
      new Formula("Д.3.1", Basis.READ, "Δh", "Δh − (Δ − Δ_0)");
  private static final Formula LESS_EXPANSION =
      new Formula("Д.3.2", Basis.READ, "ΔV", "ΔV − (ΔV_k − ΔV_k,0)");
  private static final Formula ROD_VOLUME =
      new Formula("5.3.7.1", Basis.BEYOND_STANDARD, "ΔV", "ΔV + A_s·Δh");
  private static final Formula LESS_MEMBRANE =
      new Formula("5.3.7.1", Basis.RULING, "q", "q − Δq_m");

  private final Sheet sheet;
  private final OutcomeBuilder out;
  private final Calibration dynamometer;
  private final Calibration compression;
  private final Calibration expansion;
  private final Calibration membrane;
  private final boolean volumeFromCell;

  Apparatus(Sheet sheet, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
    dynamometer = Calibration.DYNAMOMETER.read(sheet, "5.3.2.1");
    compression = Calibration.DEFORMATION.read(sheet, "Д.3.1");
    expansion = Calibration.EXPANSION.read(sheet, "Д.3.2");
    membrane = TriaxialInputs.MEMBRANE.read(sheet, "5.3.7.1");
    volumeFromCell = sheet.is(TriaxialInputs.VOLUME_SOURCE, TriaxialInputs.VolumeSource.CELL);
  }

  /** The axial force as it was measured. */
  Optional<Value> force(Row row) {
    return row.find(TriaxialInputs.AXIAL_FORCE)
        .or(
            () ->
                row.find(TriaxialInputs.DYNAMOMETER).map(reading -> dynamometer.at(reading, out)));
  }

  /** The area over which the cell pressure pushes against the measured force. */
  Value thrustArea() {
    if (sheet.is(TriaxialInputs.NET_FORCE, YesNo.YES)) {
      return NO_ROD.gives(0, CM2);
    }
    if (sheet.has(TriaxialInputs.ROD_AREA) || sheet.has(TriaxialInputs.NET_FORCE)) {
      return sheet.get(TriaxialInputs.ROD_AREA);
    }
    out.add(
        Finding.info("5.3.7.1", TERMS.text("no-rod", TriaxialInputs.ROD_AREA))
            .at(Address.of(TriaxialInputs.ROD_AREA)));
    return NO_ROD.gives(0, CM2);
  }

  /** Friction only resists: until the force overcomes it, the specimen bears nothing. */
  Value lessFriction(Value force, Measured thrust) {
    return sheet
        .find(TriaxialInputs.ROD_FRICTION)
        .map(
            pressure -> {
              Value rod = sheet.get(TriaxialInputs.ROD_AREA);
              double friction = 0.1 * pressure.in(MPA) * rod.in(CM2);
              double lost = Math.clamp(force.in(KN) - thrust.in(KN), 0, friction);
              return LESS_FRICTION.gives(force.in(KN) - lost, KN, force, pressure, rod);
            })
        .orElse(force);
  }

  boolean isCompressible() {
    return compression.isGiven();
  }

  /** Takes off what the apparatus has shortened by since the gauge was zeroed. */
  Value lessCompression(Value displacement, Value pressure, Value pressureAtZero) {
    Value now = compression.at(pressure, out);
    Value atZero = compression.at(pressureAtZero, out).as("Δ_0", MM);
    return LESS_COMPRESSION.gives(
        displacement.in(MM) - now.in(MM) + atZero.in(MM), MM, displacement, now, atZero);
  }

  /** The specimen's own loss of volume, where the reading is the water that entered the cell. */
  Value specimenVolume(
      Value reading, Optional<Value> displacement, Value pressure, Value pressureAtZero) {
    if (!volumeFromCell) {
      return reading;
    }
    Value change = reading;
    if (expansion.isGiven() || !Pressures.isSame(pressure, pressureAtZero)) {
      Value now = expansion.at(pressure, out);
      Value atZero = expansion.at(pressureAtZero, out).as("ΔV_k,0", CM3);
      change =
          LESS_EXPANSION.gives(
              reading.in(CM3) - now.in(CM3) + atZero.in(CM3), CM3, reading, now, atZero);
    }
    if (displacement.isEmpty()) {
      return change;
    }
    Value rod = sheet.get(TriaxialInputs.ROD_AREA);
    out.add(
        Finding.info("5.3.7.1", TERMS.text("rod-volume"))
            .at(Address.of(TriaxialInputs.VOLUME_SOURCE)));
    return ROD_VOLUME.gives(
        change.in(CM3) + rod.in(CM2) * displacement.get().in(CM),
        CM3,
        change,
        rod,
        displacement.get());
  }

  Value lessMembrane(Value deviator, Optional<Value> strain, Row row) {
    if (!membrane.isGiven()) {
      return deviator;
    }
    Value at = strain.orElseThrow(() -> row.missing(TriaxialInputs.AXIAL_STRAIN));
    if (at.in(ONE) <= 0) {
      return deviator;
    }
    Value borne = membrane.at(at, out);
    return LESS_MEMBRANE.gives(deviator.in(MPA) - borne.in(MPA), MPA, deviator, borne);
  }
}
