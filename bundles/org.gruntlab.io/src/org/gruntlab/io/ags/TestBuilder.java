package org.gruntlab.io.ags;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Lines;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Stored;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Datum;

/** Fills the fields of one test from its rows. */
record TestBuilder(AgsFile ags, LabTest test, Lines lines) {
  static TestBuilder of(AgsFile ags, String method, String number, AgsRow first) {
    return new TestBuilder(
        ags, Models.test(method, Rows.testNumber(first).orElse(number)), new Lines(first.line()));
  }

  void words(String key, String words) {
    if (!words.isEmpty()) {
      Stored.put(test, key, "", Datum.of(words));
    }
  }

  /** A value that every row repeats becomes a field. If they differ, none stands for all. */
  void common(Mapping mapping, List<AgsRow> rows) throws FileException {
    List<Mapping.Read> values = values(mapping, rows).stream().distinct().toList();
    if (values.size() > 1) {
      ags.note(
          rows.getFirst().line(),
          Severity.WARNING,
          "rows-differ",
          Text.of(mapping.heading()),
          Text.of(Rows.distinct(rows, List.of(mapping.heading()))));
    } else {
      values.forEach(read -> put(mapping, read, rows));
    }
  }

  /** The mean of the rows' numbers becomes a field, to stand beside a result that is a mean. */
  void mean(Mapping mapping, List<AgsRow> rows) throws FileException {
    List<Mapping.Read> values = values(mapping, rows);
    double[] numbers =
        values.stream()
            .map(Mapping.Read::value)
            .filter(Datum.Numeric.class::isInstance)
            .mapToDouble(value -> ((Datum.Numeric) value).number())
            .toArray();
    if (numbers.length > 0 && numbers.length == rows.size()) {
      double mean =
          Rounding.upTo(4).round(DoubleStream.of(numbers).average().orElseThrow()).doubleValue();
      put(mapping, new Mapping.Read(Datum.of(mean), values.getFirst().unit()), rows);
    }
  }

  TableWriter table(String key) {
    return new TableWriter(key, lines);
  }

  /** Adds a row of a table. */
  void addRow(TableWriter table, AgsRow row, List<Mapping> mappings) throws FileException {
    table.newRow(row.line());
    for (Mapping mapping : mappings) {
      mapping.read(ags, row).ifPresent(read -> table.put(mapping.key(), read));
    }
  }

  private List<Mapping.Read> values(Mapping mapping, List<AgsRow> rows) throws FileException {
    List<Mapping.Read> values = new ArrayList<>();
    for (AgsRow row : rows) {
      mapping.read(ags, row).ifPresent(values::add);
    }
    return values;
  }

  private void put(Mapping mapping, Mapping.Read read, List<AgsRow> rows) {
    Stored.put(test, mapping.key(), read.unit(), read.value());
    lines.field(mapping.key(), rows.getFirst().line());
  }
}
