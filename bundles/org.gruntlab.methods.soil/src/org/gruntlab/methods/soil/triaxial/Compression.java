package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Specimen;

/**
 * The shear stage of one specimen.
 *
 * @param readings all that are complete, in their order
 * @param loading those of first loading: without the ones taken after the strain went back
 * @param unevenness the coefficient b, where it was used
 */
record Compression(
    Specimen specimen,
    Optional<Cylinder> cylinder,
    Optional<Value> unevenness,
    Optional<Value> backPressure,
    List<Reading> readings,
    List<Reading> loading) {
  /** A strain up to this is a gauge's jitter. */
  static final double JITTER = 0.001;

  /** Less than the smallest load step, as a share of the confining pressure. */
  private static final double STEP_OF_PRESSURE = 0.02;

  private static final double STEP_OF_PEAK = 0.01;

  boolean isCurve() {
    return readings.size() > 1;
  }

  Reading first() {
    return readings.getFirst();
  }

  Address place() {
    return first().row().address();
  }

  /** A message that begins with the specimen's label. */
  Text about(String message, Printable... arguments) {
    return specimen.about(TriaxialInputs.TERMS.text(message, arguments));
  }

  /** The greatest deviator of the whole curve, in MPa. */
  double peak() {
    return readings.stream().mapToDouble(Reading::q).max().orElseThrow();
  }

  /** The state where the curve first reaches a strain, if it does. */
  Optional<Reading> at(Value strain) {
    double wanted = strain.in(ONE);
    for (int i = 0; i < loading.size(); i++) {
      Reading after = loading.get(i);
      if (Limits.within(after.strain(), wanted, wanted)) {
        return Optional.of(after);
      }
      if (i > 0 && loading.get(i - 1).strain() < wanted && wanted < after.strain()) {
        return Optional.of(loading.get(i - 1).towards(after, strain));
      }
    }
    return Optional.empty();
  }

  /** Whether the load was applied in steps. */
  boolean isStepped() {
    Sheet sheet = specimen.sheet();
    return sheet
        .find(TriaxialInputs.LOADING)
        .map(TriaxialInputs.Loading.STEPPED::equals)
        .orElseGet(this::hasStepNumbers);
  }

  /** The readings of each load step: by their numbers, or else wherever the deviator rises. */
  List<List<Reading>> steps() {
    boolean numbered = hasStepNumbers();
    double rise =
        first().confining() > 0
            ? Math.min(STEP_OF_PEAK * peak(), STEP_OF_PRESSURE * first().confining())
            : STEP_OF_PEAK * peak();
    List<List<Reading>> steps = new ArrayList<>();
    Optional<Quantity> number = Optional.empty();
    double least = 0;
    for (Reading reading : loading) {
      Optional<Quantity> own = reading.row().find(TriaxialInputs.STEP).map(Value::quantity);
      if (steps.isEmpty()
          || (numbered ? own.isPresent() && !own.equals(number) : reading.q() > least + rise)) {
        steps.add(new ArrayList<>());
        number = own;
        least = reading.q();
      }
      least = Math.min(least, reading.q());
      steps.getLast().add(reading);
    }
    return steps;
  }

  private boolean hasStepNumbers() {
    return readings.stream().anyMatch(reading -> reading.row().has(TriaxialInputs.STEP));
  }
}
