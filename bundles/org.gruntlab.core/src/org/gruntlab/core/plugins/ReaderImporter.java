package org.gruntlab.core.plugins;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Importer;
import org.gruntlab.core.importing.Lines;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.importing.TestReader;
import org.gruntlab.method.importing.UnreadableFileException;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.TestInputs;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.method.unit.Units;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;
import org.gruntlab.model.data.Datum;

/** Turns what a plugin's {@link TestReader} gives into the objects of a project. */
public record ReaderImporter(TestReader reader) implements Importer {
  @Override
  public List<String> extensions() {
    return reader.extensions();
  }

  // The reader gets copies, since the bytes are kept as evidence.
  @Override
  public boolean recognises(SourceFile file) {
    return reader.recognises(file.content().clone());
  }

  @Override
  public Import read(SourceFile file, Methods methods) throws FileException {
    Import result = Import.empty(List.of(file), Import.Kind.SHEET);
    try {
      for (TestInputs inputs : reader.read(file.content().clone())) {
        InstalledMethod method =
            methods
                .byId(inputs.method())
                .orElseThrow(
                    () ->
                        new UnreadableFileException(
                            inputs.fields().line(), methods.unknown(inputs.method())));
        add(inputs, method.declaration(), result);
      }
    } catch (UnreadableFileException e) {
      throw new FileException(file.path(), e.line(), e.reason());
    }
    if (result.lines().isEmpty()) {
      throw new FileException(file.path(), 0, Faults.CAPTIONS.text("no-tests"));
    }
    return result;
  }

  private static void add(TestInputs inputs, Declaration declaration, Import into)
      throws UnreadableFileException {
    Map<String, Cell> fields = new LinkedHashMap<>(inputs.fields().cells());
    Map<Field, Cell> identity = new HashMap<>();
    Identity.FIELDS.stream()
        .filter(
            field -> fields.containsKey(field.key()) && declaration.field(field.key()).isEmpty())
        .forEach(field -> identity.put(field, fields.remove(field.key())));
    LabTest test =
        Models.test(
            inputs.method(), words(identity.getOrDefault(Identity.TEST, new Cell.Words("1"))));
    identity.remove(Identity.TEST);
    fields.forEach(
        (key, cell) ->
            Stored.put(test, key, unit(cell).map(Unit::id).orElse(""), datum(cell, unit(cell))));
    Lines lines = new Lines(inputs.fields().line());
    for (String table : inputs.tables()) {
      List<TestInputs.Values> rows = inputs.rows(table);
      rows.stream()
          .flatMap(row -> row.cells().keySet().stream())
          .distinct()
          .forEach(key -> addColumn(test, table, key, rows));
      IntStream.range(0, rows.size()).forEach(row -> lines.row(table, row, rows.get(row).line()));
    }
    if (identity.isEmpty()) {
      into.content().getCalculations().add(test);
    } else {
      sample(identity, into.content(), inputs.fields().line()).getTests().add(test);
    }
    into.lines().put(test, lines);
  }

  /** A column has one unit: that of its first number. */
  private static void addColumn(
      LabTest test, String table, String key, List<TestInputs.Values> rows) {
    List<Cell> cells = rows.stream().map(row -> row.cells().getOrDefault(key, Cell.EMPTY)).toList();
    Optional<Unit> unit = cells.stream().flatMap(cell -> unit(cell).stream()).findFirst();
    Stored.put(
        test,
        table,
        key,
        unit.map(Unit::id).orElse(""),
        cells.stream().map(cell -> datum(cell, unit)).toList());
  }

  private static Sample sample(Map<Field, Cell> identity, Project project, int line)
      throws UnreadableFileException {
    Sample sample = Models.sample(words(identity.getOrDefault(Identity.SAMPLE, Cell.EMPTY)));
    Cell depth = identity.getOrDefault(Identity.DEPTH, Cell.EMPTY);
    if (depth instanceof Cell.Amount(Quantity top)
        && top.unit().measuresAs(Units.METRE)
        && top.amount() >= 0) {
      sample.setDepthMetres(Rounding.asGiven().round(top.in(Units.METRE)).doubleValue());
    } else if (!(depth instanceof Cell.Empty)) {
      throw new UnreadableFileException(
          line, Faults.CAPTIONS.text("bad-depth", Text.of(words(depth))));
    }
    String element = words(identity.getOrDefault(Identity.ELEMENT, Cell.EMPTY));
    if (!element.isEmpty()) {
      sample.setElement(Models.elementIn(project, element));
    }
    Borehole borehole =
        Models.borehole(words(identity.getOrDefault(Identity.BOREHOLE, Cell.EMPTY)));
    borehole.getSamples().add(sample);
    project.getBoreholes().add(borehole);
    return sample;
  }

  private static Optional<Unit> unit(Cell cell) {
    return cell instanceof Cell.Amount(Quantity amount)
        ? Optional.of(amount.unit())
        : Optional.empty();
  }

  private static Datum datum(Cell cell, Optional<Unit> unit) {
    return switch (cell) {
      case Cell.Amount(Quantity amount) -> Datum.of(amount.in(unit.orElseThrow()));
      case Cell.Words(String words) when !words.isEmpty() -> Datum.of(words);
      default -> Datum.NONE;
    };
  }

  private static String words(Cell cell) {
    return Stored.text(datum(cell, unit(cell))).english();
  }
}
