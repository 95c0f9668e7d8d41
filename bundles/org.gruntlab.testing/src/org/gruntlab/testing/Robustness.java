package org.gruntlab.testing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.Entry;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Data;
import org.gruntlab.model.data.Datum;

/**
 * Spoils a sound sheet in many small ways. Whatever it is given, a method must answer with results
 * or with a reason, and never with an exception.
 */
public final class Robustness {
  private static final List<Datum> SPOILERS =
      List.of(Datum.NONE, Datum.of(0), Datum.of(-1), Datum.of(1e9), Datum.of("x"));
  private static final int MOST_ROWS_KEPT = 4;

  private final Bench bench;
  private final LabTest test;

  private Robustness(Bench bench, LabTest test) {
    this.bench = bench;
    this.test = test;
  }

  /** Checks the last sheet of the text. */
  public static void check(Bench bench, String sheets) {
    Robustness check = new Robustness(bench, bench.read(sheets).getLast());
    assertFalse(
        bench.evaluate(check.test).outcome().results().isEmpty(),
        "The sound sheet gives no result");
    check.test.getEntries().forEach(check::spoil);
    for (DataTable table : check.test.getTables()) {
      table.getColumns().forEach(check::spoil);
      check.shorten(table);
    }
  }

  private void spoil(Entry entry) {
    Datum sound = entry.getValue();
    for (Datum spoiler : SPOILERS) {
      entry.setValue(spoiler);
      assertAnswers(entry.getKey() + " = " + spoiler);
    }
    entry.setValue(sound);
  }

  private void spoil(DataColumn column) {
    Data sound = column.getCells();
    int size = sound.size();
    for (Datum spoiler : SPOILERS) {
      for (int row :
          IntStream.of(0, 1, size / 2, size - 1)
              .filter(row -> 0 <= row && row < size)
              .distinct()
              .toArray()) {
        List<Datum> cells = sound.toList();
        cells.set(row, spoiler);
        attempt(column, cells, "row " + row + " = " + spoiler);
      }
      attempt(column, Collections.nCopies(size, spoiler), "all = " + spoiler);
    }
    attempt(column, Collections.nCopies(size, sound.get(size / 2)), "constant");
    attempt(column, sound.toList().reversed(), "reversed");
    column.setCells(sound);
  }

  private void attempt(DataColumn column, List<Datum> cells, String change) {
    column.setCells(Data.of(cells));
    assertAnswers(column.getKey() + ", " + change);
  }

  private void shorten(DataTable table) {
    for (int kept = 0; kept <= MOST_ROWS_KEPT; kept++) {
      IntStream.range(kept, Stored.rowCount(table)).forEach(table.getExcludedRows()::add);
      assertAnswers(table.getKey() + " cut to " + kept + " rows");
      table.getExcludedRows().clear();
    }
  }

  private void assertAnswers(String change) {
    Evaluation evaluation = bench.evaluate(test);
    // The host hides a method's exception behind a finding, so the method is run once more, bare.
    Outcome outcome =
        assertDoesNotThrow(
            () -> evaluation.method().orElseThrow().method().run(evaluation.sheet()), change);
    assertTrue(
        !outcome.results().isEmpty()
            || outcome.findings().stream()
                .anyMatch(finding -> finding.severity() == Severity.ERROR),
        () -> "Neither a result nor an error with " + change);
    assertDoesNotThrow(() -> Trace.lines(outcome.results()), change);
  }
}
