package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.common.Specimen;

/** One shear of one specimen: a whole curve, or the failure point alone. */
record Shearing(Specimen specimen, ShearInputs.Stage stage, List<Reading> readings)
    implements Printable {
  /**
   * A row of readings, as stresses.
   *
   * @param applied the shear stress before friction is taken off
   * @param shear the shear stress that the soil bears
   * @param displacement less the apparatus's correction
   */
  record Reading(Row row, Value normal, Value applied, Value shear, Optional<Value> displacement) {
    /** For a reading of a curve, which always has a displacement. */
    double millimetres() {
      return displacement.orElseThrow().in(MM);
    }

    double megapascals() {
      return shear.in(MPA);
    }
  }

  boolean isCurve() {
    return readings.size() > 1;
  }

  boolean isResidual() {
    return stage == ShearInputs.Stage.RESIDUAL;
  }

  /** The input by which the operator moves this shear's pick. */
  NumberField override() {
    return isResidual() ? ShearInputs.RESIDUAL_AT : ShearInputs.PEAK_AT;
  }

  Address place() {
    return readings.getFirst().row().address();
  }

  /** A subject of a message, with the specimen's label before it. */
  Text about(String subject, Printable... arguments) {
    return text().plus(". ", ShearInputs.TERMS.text(subject, arguments));
  }

  @Override
  public Text text() {
    return isResidual() ? ShearInputs.TERMS.text("residual-of", specimen) : specimen.text();
  }
}
