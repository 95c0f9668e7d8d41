package org.gruntlab.io.ags;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.evaluate.Evaluator;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.model.Entry;
import org.gruntlab.model.LabTest;

/**
 * The rows of a test that is new, or was edited since its import. It remembers what was written, so
 * that the rest can be listed.
 */
final class TestDraft {
  private final Document document;
  private final AgsRow sample;
  private final Evaluation evaluation;
  private final Optional<Evaluation> original;
  private final List<AgsRow> rows = new ArrayList<>();
  private final Set<String> carried = new HashSet<>();
  private final Set<String> results = new HashSet<>();

  TestDraft(
      Document document,
      AgsRow sample,
      Evaluation evaluation,
      Optional<KeptRows.Original> imported) {
    this.document = document;
    this.sample = sample;
    this.evaluation = evaluation;
    Evaluator evaluator = new Evaluator(new Methods(evaluation.method().stream().toList()));
    original = imported.map(then -> evaluator.evaluate(then.test()));
    imported.ifPresent(then -> rows.addAll(then.rows()));
  }

  Document document() {
    return document;
  }

  Evaluation evaluation() {
    return evaluation;
  }

  List<AgsRow> rows() {
    return List.copyOf(rows);
  }

  /** Whether the field or the table of this key is not as it was imported. */
  boolean changed(String key) {
    return !same(key, original.map(Evaluation::test), evaluation.test());
  }

  static boolean same(String key, Optional<LabTest> then, LabTest now) {
    return EcoreUtil.equals(
            then.flatMap(test -> Stored.entry(test, key)).orElse(null),
            Stored.entry(now, key).orElse(null))
        && EcoreUtil.equals(
            then.flatMap(test -> Stored.table(test, key)).orElse(null),
            Stored.table(now, key).orElse(null));
  }

  /** Records that a field, a table, or a column written as {@code table.column} is in the file. */
  void carry(String... keys) {
    carried.addAll(List.of(keys));
  }

  /** Adds a row of a general group, with a specimen reference of its own. */
  AgsRow newRow(String group) {
    boolean foreign =
        original.isPresent() && rows.stream().allMatch(row -> Rows.testNumber(row).isEmpty());
    String stem =
        foreign
            ? "GL"
            : rows.stream()
                .flatMap(row -> Rows.testNumber(row).stream())
                .findFirst()
                .map(Rows.OWN_TEST::concat)
                .orElse(Rows.OWN_TEST + evaluation.test().getNumber());
    int earlier = Rows.of(group, rows).size();
    AgsRow row = add(group);
    document.follow(row, sample, Rows.SAMPLE_KEY);
    document.text(row, "SPEC_REF", earlier == 0 ? stem : stem + "#" + (earlier + 1));
    document.text(
        row,
        "SPEC_DPTH",
        sample.unit("SAMP_TOP").equals(row.unit("SPEC_DPTH")) ? sample.text("SAMP_TOP") : "");
    return row;
  }

  /** The first row of a general group, which is added if there is none. */
  AgsRow firstRow(String group) {
    return Rows.of(group, rows).stream().findFirst().orElseGet(() -> newRow(group));
  }

  AgsRow newChild(String group, AgsRow parent) {
    AgsRow row = add(group);
    document.follow(row, parent, Rows.SAMPLE_KEY);
    document.follow(row, parent, Rows.SPECIMEN_KEY);
    return row;
  }

  void remove(AgsRow row) {
    rows.remove(row);
    document.remove(row);
  }

  /**
   * A field as it was entered. What an empty one takes from the sample is not this test's to state.
   */
  Cell field(String key) {
    return evaluation
        .declaration()
        .field(key)
        .filter(field -> Stored.entry(evaluation.test(), key).isPresent())
        .map(evaluation.sheet()::cell)
        .orElse(Cell.EMPTY);
  }

  List<Row> table(String key) {
    return evaluation.declaration().table(key).map(evaluation.sheet()::rows).orElse(List.of());
  }

  Cell cell(Row row, String key) {
    return evaluation
        .declaration()
        .table(row.address().table())
        .flatMap(table -> table.column(key))
        .map(row::cell)
        .orElse(Cell.EMPTY);
  }

  List<DerivedTable.Line> derived(String key) {
    return evaluation.outcome().table(key).map(DerivedTable::lines).orElse(List.of());
  }

  static Optional<Quantity> figure(DerivedTable.Line line, String key) {
    return line.get(key)
        .filter(DerivedTable.Figure.class::isInstance)
        .map(DerivedTable.Figure.class::cast)
        .map(figure -> figure.column().unit().of(figure.amount()));
  }

  static Optional<Quantity> quantity(Cell cell) {
    return switch (cell) {
      case Cell.Amount(Quantity amount) -> Optional.of(amount);
      case Cell.Linked(Result.Numeric result, String test) ->
          Optional.of(result.value().quantity());
      default -> Optional.empty();
    };
  }

  static String words(Cell cell) {
    return cell instanceof Cell.Words(String words) ? words : "";
  }

  /** Our result, which now counts as written. */
  Optional<Quantity> result(String key) {
    results.add(key);
    return resultOf(evaluation, key);
  }

  /** Whether the test was imported, and this result is still what it was then. */
  boolean stands(String key) {
    return original
        .filter(then -> resultOf(then, key).equals(resultOf(evaluation, key)))
        .isPresent();
  }

  void write(AgsRow row, Mapping mapping, Cell cell) {
    if (cell instanceof Cell.Words(String words)) {
      document.text(row, mapping.heading(), words);
    } else {
      document.reading(row, mapping, quantity(cell));
    }
  }

  void writeField(List<AgsRow> targets, Mapping mapping) {
    carry(mapping.key());
    if (changed(mapping.key())) {
      targets.forEach(row -> write(row, mapping, field(mapping.key())));
    }
  }

  /**
   * The laboratory's value while our result stands, since it belongs to those readings; else ours.
   */
  void writeResult(List<AgsRow> targets, Mapping reported) {
    String key = reported.key().substring("reported_".length());
    Optional<Quantity> ours = result(key);
    if (stands(key)) {
      writeField(targets, reported);
      return;
    }
    targets.forEach(row -> document.result(row, reported, ours));
    noteReplaced(reported);
  }

  void noteReplaced(Mapping reported) {
    carry(reported.key());
    if (!(field(reported.key()) instanceof Cell.Empty)) {
      document.note(Severity.INFO, "result-replaced", evaluation, Text.of(reported.heading()));
    }
  }

  /** Writes who did the test and how into each row of a general group. */
  void describe(String group) {
    for (Wording wording : Wording.of(group)) {
      carry(wording.key());
      if (changed(wording.key())) {
        for (AgsRow row : Rows.of(group, rows)) {
          wording.headings().forEach(heading -> row.set(heading, ""));
          document.text(row, wording.headings().getFirst(), words(field(wording.key())));
        }
      }
    }
    if (original.isEmpty() && !changed(RecordFields.STANDARD.key())) {
      Rows.of(group, rows)
          .forEach(
              row ->
                  document.text(
                      row, group + "_METH", evaluation.declaration().standard().name().english()));
    }
  }

  /** Lists the inputs and results that are not in the file. */
  void noteRest() {
    LabTest test = evaluation.test();
    Stream<String> fields = test.getEntries().stream().map(Entry::getKey).filter(this::changed);
    Stream<String> columns =
        test.getTables().stream()
            .filter(table -> changed(table.getKey()) && !carried.contains(table.getKey()))
            .flatMap(
                table ->
                    table.getColumns().stream()
                        .map(column -> table.getKey() + "." + column.getKey()));
    noteKeys("inputs-left", Stream.concat(fields, columns).filter(key -> !carried.contains(key)));
    noteKeys(
        "results-left",
        evaluation.outcome().results().stream()
            .map(result -> result.output().key())
            .filter(key -> !results.contains(key)));
  }

  private void noteKeys(String message, Stream<String> keys) {
    String listed = keys.collect(Collectors.joining(", "));
    if (!listed.isEmpty()) {
      document.note(Severity.INFO, message, evaluation, Text.of(listed));
    }
  }

  private static Optional<Quantity> resultOf(Evaluation evaluation, String key) {
    return evaluation
        .outcome()
        .result(key)
        .filter(Result.Numeric.class::isInstance)
        .map(result -> ((Result.Numeric) result).value().quantity());
  }

  private AgsRow add(String group) {
    rows.add(document.newRow(group));
    return rows.getLast();
  }
}
