package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Runs;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.common.TimedStrain;
import org.gruntlab.methods.soil.consolidation.RootTime;

/** One specimen's compression under the normal load, before it is sheared (5.1.4.1). */
record Preconsolidation(Specimen specimen, List<Reading> readings) {
  /** A reading of the vertical gauge; compression is positive. */
  record Reading(Row row, Value pressure, Quantity settlement) {}

  static List<Preconsolidation> readAll(Sheet sheet, OutcomeBuilder out) {
    return sheet.groups(ShearInputs.CONSOLIDATION, SpecimenFields.SPECIMEN).entrySet().stream()
        .flatMap(
            group ->
                out
                    .attemptTo(
                        () ->
                            read(
                                Specimen.of(group.getKey(), sheet, ShearInputs.SPECIMENS),
                                group.getValue()))
                    .stream())
        .toList();
  }

  /** The load steps, less the initial reading with no load. */
  List<List<Reading>> steps() {
    return Runs.ofEqual(
        readings.stream().filter(reading -> reading.pressure().in(MPA) > 0).toList(),
        reading -> reading.pressure().in(MPA));
  }

  Optional<Quantity> strain(Reading reading) {
    return specimen
        .find(SpecimenFields.HEIGHT)
        .map(height -> ONE.of(reading.settlement().in(MM) / height.in(MM)));
  }

  /** The last step's curve; empty without times or the specimen's height. */
  List<TimedStrain> lastCurve() {
    List<List<Reading>> steps = steps();
    if (steps.isEmpty()) {
      return List.of();
    }
    return steps.getLast().stream()
        .flatMap(
            reading ->
                reading
                    .row()
                    .find(ShearInputs.STEP_TIME)
                    .flatMap(
                        time ->
                            strain(reading)
                                .map(strain -> new TimedStrain(time.in(MINUTE), strain.in(ONE))))
                    .stream())
        .toList();
  }

  /** The end of primary consolidation in the last step (5.1.4.4). */
  Optional<Quantity> t100() {
    return RootTime.of(lastCurve())
        .flatMap(
            construction -> construction.minutesTo100().stream().mapToObj(MINUTE::of).findFirst());
  }

  /** The gauge counts from the specimen's first reading, and grows as the soil compresses. */
  private static Preconsolidation read(Specimen specimen, List<Row> rows) {
    List<Reading> readings = new ArrayList<>();
    Value pressure = rows.getFirst().get(ShearInputs.PRESSURE);
    for (Row row : rows) {
      pressure = row.find(ShearInputs.PRESSURE).orElse(pressure);
      Quantity settlement =
          row.find(ShearInputs.SETTLEMENT)
              .map(Value::quantity)
              .orElseGet(
                  () ->
                      MM.of(
                          row.get(ShearInputs.GAUGE).in(MM)
                              - rows.getFirst().get(ShearInputs.GAUGE).in(MM)));
      readings.add(new Reading(row, pressure, settlement));
    }
    return new Preconsolidation(specimen, readings);
  }
}
