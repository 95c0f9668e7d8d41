package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.LITRE;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.soil.compression.CompressionJournal;

/** The journal's table of readings. */
final class SuffusionJournal {
  private static final Terms TERMS = SuffusionInputs.TERMS;
  private static final Output.Numeric VOLUME =
      TERMS.output("filtrate_volume", "V_w", LITRE, Rounding.decimals(3));
  private static final Output.Numeric RESIDUE =
      TERMS.output("residue", "X", SuffusionInputs.RESIDUE.unit(), Rounding.decimals(2));
  private static final Output.Numeric GRADIENT =
      TERMS.output("gradient", "I", SuffusionInputs.GRADIENT.unit(), Rounding.upTo(3));

  private SuffusionJournal() {}

  /** A filtrate taken with no gauge reading has its own line, in the sheet's order. */
  static DerivedTable readings(Sheet sheet, List<Trial> trials) {
    DerivedTable read =
        CompressionJournal.of(
            sheet,
            trials.stream().map(Trial::compression).toList(),
            List.of(VOLUME, RESIDUE, GRADIENT),
            (line, reading) -> addFiltrate(line, reading.row()));
    Set<Address> listed =
        read.lines().stream().flatMap(line -> line.source().stream()).collect(Collectors.toSet());
    DerivedTable.Builder others =
        new DerivedTable.Builder(read.key(), read.caption(), read.columns());
    for (Trial trial : trials) {
      trial.rows().stream()
          .filter(row -> !listed.contains(row.address()))
          .forEach(
              row ->
                  addFiltrate(
                      JournalColumns.line(others, row)
                          .set(JournalColumns.SPECIMEN, Text.of(trial.specimen().label())),
                      row));
    }
    return new DerivedTable(
        read.key(),
        read.caption(),
        read.columns(),
        Stream.concat(read.lines().stream(), others.build().lines().stream())
            .sorted(Comparator.comparingInt(line -> line.source().orElseThrow().row()))
            .toList());
  }

  /** The form has no column for the state, so a row that names one says so in its note. */
  private static void addFiltrate(DerivedTable.Line line, Row row) {
    line.set(VOLUME, row.find(SuffusionInputs.VOLUME))
        .set(RESIDUE, row.find(SuffusionInputs.RESIDUE))
        .set(GRADIENT, row.find(SuffusionInputs.GRADIENT));
    List<Text> notes =
        Stream.concat(
                row.find(SuffusionInputs.STATE).map(Printable::text).stream(),
                row.find(SpecimenFields.NOTE).stream())
            .toList();
    if (!notes.isEmpty()) {
      line.set(JournalColumns.NOTE, Text.join("; ", notes));
    }
  }
}
