package org.gruntlab.methods.soil.shrinkage;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** The derived table of journal 6c. */
final class ShrinkageJournal {
  private static final Terms TERMS = ShrinkageInputs.TERMS;

  static final Output.Numeric WATER =
      TERMS.output("water_content", "w", PERCENT, Rounding.decimals(1));
  static final Output.Numeric VOLUME = TERMS.output("volume", "V", CM3, Rounding.decimals(2));
  private static final Output.Verbal STAGE = TERMS.verbal("stage");
  private static final Output.Numeric TIME = TERMS.output("time", "t", HOUR, Rounding.decimals(2));
  private static final Output.Numeric MASS =
      TERMS.output("mass", "g_i", GRAM, Rounding.decimals(2));
  private static final Output.Numeric HEIGHT = length("height", "h");
  private static final List<Output.Numeric> DIAMETERS =
      ShrinkageInputs.DIAMETERS.stream()
          .map(column -> length(column.key(), column.symbol()))
          .toList();
  private static final Output.Numeric MEAN_DIAMETER = length("diameter", "d");

  private ShrinkageJournal() {}

  static DerivedTable readings(List<Reading> readings, Sheet sheet) {
    List<Output> columns =
        new ArrayList<>(
            List.of(
                JournalColumns.SPECIMEN,
                STAGE,
                JournalColumns.DATE,
                JournalColumns.CLOCK,
                TIME,
                MASS,
                WATER,
                HEIGHT));
    columns.addAll(DIAMETERS);
    columns.addAll(List.of(MEAN_DIAMETER, VOLUME));
    Stream.of(Extent.values()).map(Extent::shrinkage).forEach(columns::add);
    columns.add(JournalColumns.NOTE);
    DerivedTable.Builder table = TERMS.derived("readings", columns.toArray(Output[]::new));
    Text label = sheet.find(SpecimenFields.SPECIMEN).orElse(Text.of(1));
    Optional<ShrinkageInputs.Stage> above = Optional.empty();
    for (Reading reading : readings) {
      Row row = reading.row();
      Optional<Text> stage = reading.stage().map(ShrinkageInputs.STAGE::captionOf);
      DerivedTable.Line line =
          JournalColumns.line(table, row)
              .set(JournalColumns.SPECIMEN, label)
              .set(STAGE, stage)
              .set(TIME, row.find(ShrinkageInputs.TIME))
              .set(MASS, reading.mass())
              .set(WATER, reading.water())
              .set(HEIGHT, reading.height())
              .set(MEAN_DIAMETER, reading.diameter())
              .set(VOLUME, reading.volume());
      for (int i = 0; i < DIAMETERS.size(); i++) {
        line.set(DIAMETERS.get(i), row.find(ShrinkageInputs.DIAMETERS.get(i)));
      }
      Stream.of(Extent.values())
          .forEach(
              extent -> line.set(extent.shrinkage(), extent.between(readings.getFirst(), reading)));
      if (!reading.stage().equals(above)) {
        // The form has no column for the stage.
        Text begins = TERMS.text("of-stage", stage.orElseThrow());
        line.set(
            JournalColumns.NOTE,
            row.find(SpecimenFields.NOTE).map(note -> begins.plus("; ", note)).orElse(begins));
      }
      above = reading.stage();
    }
    return table.build();
  }

  private static Output.Numeric length(String key, String symbol) {
    return TERMS.output(key, symbol, CM, Rounding.decimals(3));
  }
}
