package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.Specimen;

/** Sorts the rows of shear readings by specimen, and drops the incomplete ones. */
final class SpecimenRows {
  private static final Terms TERMS = TriaxialInputs.TERMS;

  /** No transducer drifts by this share between two readings. */
  private static final double OTHER_PRESSURE = 0.1;

  static final Predicate<Row> HAS_FORCE =
      row -> row.has(TriaxialInputs.AXIAL_FORCE) || row.has(TriaxialInputs.DYNAMOMETER);
  static final Predicate<Row> HAS_STRAIN =
      row -> Gauge.AXIAL.isIn(row) || row.has(TriaxialInputs.AXIAL_STRAIN);
  static final Predicate<Row> HAS_VOLUME =
      row -> Gauge.VOLUME.isIn(row) || row.has(TriaxialInputs.VOLUMETRIC_STRAIN);
  static final Predicate<Row> HAS_PORE_PRESSURE =
      row -> row.has(TriaxialInputs.PORE_PRESSURE) || row.has(TriaxialInputs.EXCESS_PORE_PRESSURE);

  private SpecimenRows() {}

  /** With no labels, a new cell pressure begins a specimen, and so does each failure point. */
  static SequencedMap<String, List<Row>> group(Sheet sheet) {
    List<Row> rows = sheet.requireRows(TriaxialInputs.READINGS);
    if (sheet.has(TriaxialInputs.READINGS, SpecimenFields.SPECIMEN)) {
      return sheet.groups(TriaxialInputs.READINGS, SpecimenFields.SPECIMEN);
    }
    boolean curves = rows.stream().anyMatch(HAS_STRAIN);
    SequencedMap<String, List<Row>> specimens = new LinkedHashMap<>();
    Optional<Value> above = Optional.empty();
    for (Row row : rows) {
      Optional<Value> own = row.find(TriaxialInputs.CELL_PRESSURE);
      boolean changed =
          own.isPresent()
              && above.isPresent()
              && !Limits.near(own.get().in(MPA), above.get().in(MPA), OTHER_PRESSURE);
      if (specimens.isEmpty() || !curves || changed) {
        specimens.put(Integer.toString(specimens.size() + 1), new ArrayList<>());
      }
      specimens.lastEntry().getValue().add(row);
      above = own.isPresent() ? own : above;
    }
    return specimens;
  }

  /** The rows that have a load, and every measurement that the specimen's other rows have. */
  static List<Row> complete(Specimen specimen, List<Row> rows, Scheme scheme, OutcomeBuilder out) {
    Predicate<Row> complete = HAS_FORCE.or(row -> row.has(TriaxialInputs.DEVIATOR));
    List<Row> loaded = rows.stream().filter(complete).toList();
    List<Predicate<Row>> measurements =
        scheme == Scheme.UU
            ? List.of(HAS_STRAIN)
            : List.of(HAS_STRAIN, HAS_PORE_PRESSURE, HAS_VOLUME.or(row -> scheme == Scheme.CU));
    for (Predicate<Row> measurement : measurements) {
      if (loaded.stream().anyMatch(measurement)) {
        complete = complete.and(measurement);
      }
    }
    Map<Boolean, List<Row>> parts = rows.stream().collect(Collectors.partitioningBy(complete));
    List<Row> skipped = parts.get(false);
    if (!skipped.isEmpty()) {
      out.add(
          Finding.warning("", specimen.about(TERMS.text("rows-skipped", Text.of(skipped.size()))))
              .at(skipped.getFirst().address()));
    }
    return parts.get(true);
  }
}
