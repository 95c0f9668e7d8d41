package org.gruntlab.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Verdict;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;

/** An evaluated test, with assertions that show its findings when they fail. */
public record Checked(Evaluation evaluation) {
  public Outcome outcome() {
    return evaluation.outcome();
  }

  /** A numeric result in a unit, such as {@code kPa}. */
  public double value(String key, String unit) {
    return assertInstanceOf(Result.Numeric.class, result(key)).value().in(Unit.of(unit));
  }

  /** The numbers of a derived column, less its empty cells, in the column's own unit. */
  public double[] column(String table, String key) {
    return entries(table, key)
        .map(DerivedTable.Figure.class::cast)
        .mapToDouble(DerivedTable.Figure::amount)
        .toArray();
  }

  /** The English words or rounded numbers of a derived column, less its empty cells. */
  public List<String> words(String table, String key) {
    return entries(table, key).map(entry -> entry.text().english()).toList();
  }

  public Checked assertValue(String key, double expected, double tolerance, String unit) {
    assertEquals(expected, value(key, unit), tolerance, () -> key + " in " + unit + findings());
    return this;
  }

  /** The result as it is printed, in English or in Russian. */
  public Checked assertText(String key, String expected) {
    Text text = result(key).text();
    assertTrue(
        expected.equals(text.english()) || expected.equals(text.russian()),
        () -> key + " is " + text.english() + " / " + text.russian() + ", not " + expected);
    return this;
  }

  public Checked assertNoResult(String key) {
    assertTrue(
        evaluation.declaration().results().stream().anyMatch(output -> output.key().equals(key)),
        "Undeclared " + key);
    assertEquals(Optional.empty(), outcome().result(key).map(Result::text), key);
    return this;
  }

  public Checked assertKept(String clause) {
    return assertState(clause, Verdict.State.KEPT);
  }

  public Checked assertBroken(String clause) {
    return assertState(clause, Verdict.State.BROKEN);
  }

  public Checked assertNotChecked(String clause) {
    return assertState(clause, Verdict.State.NOT_CHECKED);
  }

  /** A finding of this severity has these words in its English message. */
  public Checked assertFinding(Severity severity, String words) {
    assertTrue(
        outcome().findings().stream()
            .anyMatch(
                finding ->
                    finding.severity() == severity && finding.message().english().contains(words)),
        () -> "No " + severity.id() + " with '" + words + "'" + findings());
    return this;
  }

  /** No finding is as grave as this. */
  public Checked assertNoFinding(Severity severity) {
    assertTrue(
        evaluation.worst().filter(worst -> worst.compareTo(severity) <= 0).isEmpty(),
        this::findings);
    return this;
  }

  private Checked assertState(String clause, Verdict.State state) {
    assertEquals(
        List.of(state),
        outcome().rules().stream()
            .filter(verdict -> verdict.rule().clause().equals(clause))
            .map(Verdict::state)
            .toList(),
        () -> clause + findings());
    return this;
  }

  private Result result(String key) {
    return outcome()
        .result(key)
        .orElseThrow(() -> new AssertionError("No result " + key + findings()));
  }

  private Stream<DerivedTable.Entry> entries(String table, String key) {
    return outcome()
        .table(table)
        .orElseThrow(() -> new AssertionError("No table " + table + findings()))
        .lines()
        .stream()
        .flatMap(line -> line.get(key).stream());
  }

  private String findings() {
    return outcome().findings().stream()
        .map(
            finding ->
                "\n  "
                    + finding.severity().id()
                    + " "
                    + finding.clause()
                    + ": "
                    + finding.message())
        .collect(Collectors.joining("", " — " + evaluation.text(), "\n"));
  }
}
