package org.gruntlab.io.export;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.store.AtomicFile;
import org.gruntlab.io.sheet.Heading;
import org.gruntlab.io.sheet.SpreadsheetText;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.model.Apparatus;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;
import org.gruntlab.model.data.Datum;

/** Writes each test as a sheet that imports to the same results. */
final class SheetFolder {
  private static final int LONGEST_NAME = 100;

  private SheetFolder() {}

  static List<Problem> write(OpenProject open, Path folder) throws FileException {
    prepare(folder);
    List<Problem> notes = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (LabTest test : Projects.tests(open.project())) {
      Evaluation evaluation = open.evaluate(test);
      // One sheet with an error would make an import refuse the whole folder.
      boolean sound = evaluation.method().isPresent() && evaluation.faults().isEmpty();
      Path file = folder.resolve(fileName(test, taken) + (sound ? ".csv" : ".txt"));
      String text =
          sheet(evaluation, open.project()).stream()
              .map(row -> CSVFormat.DEFAULT.format(row.toArray()) + "\r\n")
              .collect(Collectors.joining("", "\uFEFF", ""));
      AtomicFile.write(file, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
      if (!sound) {
        notes.add(new Problem(file, 0, Finding.info("", Export.CAPTIONS.text("unsound"))));
      }
    }
    return notes;
  }

  /** Older sheets in the folder would be overwritten, or imported with the new ones. */
  private static void prepare(Path folder) throws FileException {
    if (Files.isRegularFile(folder)) {
      throw new FileException(folder, 0, Export.CAPTIONS.text("not-empty"));
    }
    try (Stream<Path> present =
        Files.list(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
      if (present.anyMatch(file -> !file.getFileName().toString().startsWith("."))) {
        throw new FileException(folder, 0, Export.CAPTIONS.text("not-empty"));
      }
    } catch (IOException e) {
      throw FileException.of(folder, e);
    }
  }

  private static String fileName(LabTest test, Set<String> taken) {
    Identity identity = Identity.of(test);
    String whole =
        Stream.of(
                identity.borehole(),
                identity.sample(),
                test.getMethod(),
                test.getNumber().equals("1") ? "" : test.getNumber())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("-"))
            .replaceAll("[^\\p{IsLatin}\\p{IsCyrillic}\\d.-]+|^[.-]", "_")
            // Windows takes these for devices, whatever follows the dot.
            .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$)", "$1_");
    String stem = whole.substring(0, Math.min(whole.length(), LONGEST_NAME));
    String name = stem;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "_" + copy;
    }
    return name;
  }

  private static List<List<String>> sheet(Evaluation evaluation, Project project) {
    LabTest test = evaluation.test();
    List<List<String>> rows = new ArrayList<>(List.of(List.of("method", test.getMethod())));
    BiConsumer<Field, String> implied =
        (field, value) -> {
          if (!value.isEmpty() && Stored.words(test, field).isEmpty()) {
            rows.add(
                List.of(
                    field == Identity.DEPTH ? "depth [m]" : field.key(),
                    SpreadsheetText.guard(value)));
          }
        };
    Identity identity = Identity.of(test);
    Map<Field, String> place =
        Map.of(
            Identity.BOREHOLE,
            identity.borehole(),
            Identity.SAMPLE,
            Projects.sample(test).map(SheetFolder::sampleName).orElse(""),
            Identity.DEPTH,
            identity.depth().map(depth -> number(depth.in(METRE))).orElse(""),
            Identity.ELEMENT,
            identity.element(),
            Identity.TEST,
            identity.test());
    Identity.FIELDS.stream()
        .filter(field -> evaluation.declaration().field(field.key()).isEmpty())
        .forEach(field -> implied.accept(field, place.get(field)));
    implied.accept(RecordFields.SITE, project.getSite());
    implied.accept(RecordFields.ORGANISATION, project.getOrganisation());
    implied.accept(
        RecordFields.APPARATUS,
        Projects.container(test, Apparatus.class).map(Apparatus::getName).orElse(""));
    test.getEntries().stream()
        .filter(entry -> !(entry.getValue() instanceof Datum.None))
        .forEach(
            entry ->
                rows.add(
                    List.of(
                        heading(
                            entry.getKey(),
                            entry.getUnit(),
                            evaluation.declaration().field(entry.getKey())),
                        cell(entry.getValue()))));
    test.getTables().stream()
        .filter(table -> Stored.rowCount(table) > 0)
        .forEach(table -> rows.addAll(table(table, evaluation.declaration())));
    return rows;
  }

  /** Sheets find their sample by its name, which an AGS4 file may leave out or repeat. */
  private static String sampleName(Sample sample) {
    List<Sample> all = ((Borehole) sample.eContainer()).getSamples();
    boolean unclear =
        sample.getName().isEmpty()
            ? sample.getTests().size() > 1
            : all.stream()
                    .filter(
                        other ->
                            !other.getTests().isEmpty()
                                && other.getName().equalsIgnoreCase(sample.getName()))
                    .count()
                > 1;
    return unclear
        ? (sample.getName() + " (" + (all.indexOf(sample) + 1) + ")").strip()
        : sample.getName();
  }

  private static List<List<String>> table(DataTable table, Declaration declaration) {
    List<DataColumn> columns =
        table.getColumns().stream().filter(column -> column.getCells().size() > 0).toList();
    Set<Integer> excluded = Set.copyOf(table.getExcludedRows());
    List<String> header = new ArrayList<>();
    columns.forEach(
        column ->
            header.add(
                heading(
                    column.getKey(),
                    column.getUnit(),
                    declaration
                        .table(table.getKey())
                        .flatMap(declared -> declared.column(column.getKey())))));
    if (!excluded.isEmpty()) {
      header.add("excluded");
    }
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of(), List.of("table", SpreadsheetText.guard(table.getKey())), header));
    int count = Stored.rowCount(table);
    for (int row = 0; row < count; row++) {
      List<String> cells = new ArrayList<>();
      for (DataColumn column : columns) {
        cells.add(cell(column.getCells().get(row)));
      }
      if (!excluded.isEmpty()) {
        cells.add(excluded.contains(row) ? "yes" : "");
      }
      rows.add(cells);
    }
    return rows;
  }

  /** A number that is stored with no unit is a plain one. */
  private static String heading(String key, String unit, Optional<Field> field) {
    String stated =
        unit.isEmpty() && field.orElse(null) instanceof NumberField number
            ? (number.unit().measuresAs(ONE) ? ONE : number.unit()).id()
            : unit;
    return SpreadsheetText.guard(new Heading(key, stated).toString());
  }

  private static String cell(Datum value) {
    return switch (value) {
      case Datum.None none -> "";
      case Datum.Numeric(double amount) -> number(amount);
      case Datum.Verbatim(String text) -> SpreadsheetText.guard(text);
    };
  }

  private static String number(double amount) {
    return BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString();
  }
}
