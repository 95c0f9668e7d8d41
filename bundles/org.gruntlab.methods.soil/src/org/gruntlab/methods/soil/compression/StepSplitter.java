package org.gruntlab.methods.soil.compression;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;

/** Groups rows into load steps. An empty stage, pressure or state repeats the one above it. */
final class StepSplitter {
  private static final Terms TERMS = CompressionFields.TERMS;

  /** A rig holds its pressure within this share while the step's clock runs on. */
  private static final double WOBBLE = 0.02;

  private final Columns columns;
  private final Optional<ChoiceField<?>> state;
  private final OutcomeBuilder out;

  private record Entry(Row row, Optional<Integer> stage, Optional<Value> pressure, Row stateRow) {
    double megapascals() {
      return pressure.orElseThrow(() -> row.missing(CompressionFields.PRESSURE)).in(MPA);
    }

    int order() {
      return stage.orElse(-1);
    }
  }

  StepSplitter(Columns columns, Optional<ChoiceField<?>> state, OutcomeBuilder out) {
    this.columns = columns;
    this.state = state;
    this.out = out;
  }

  List<StepRows> split(List<Row> rows) {
    List<Entry> given = entries(rows, Optional.empty());
    List<Entry> entries = given.stream().sorted(Comparator.comparingInt(Entry::order)).toList();
    if (!entries.equals(given)) {
      out.add(Finding.info("", TERMS.text("reordered")).at(columns.address()));
    }
    List<StepRows> steps = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= entries.size(); i++) {
      if (i == entries.size() || begins(entries.get(i), entries.get(i - 1), entries.get(from))) {
        steps.add(step(entries.subList(from, i)));
        from = i;
      }
    }
    return steps;
  }

  List<StepRows> whole(List<Row> rows, Optional<Value> pressure) {
    List<Entry> entries = entries(rows, pressure);
    Entry last = entries.getLast();
    return List.of(
        new StepRows(
            last.stage(),
            last.pressure(),
            last.stateRow(),
            entries.stream().map(Entry::row).toList()));
  }

  private List<Entry> entries(List<Row> rows, Optional<Value> firstPressure) {
    List<Entry> entries = new ArrayList<>();
    List<Row> skipped = new ArrayList<>();
    Entry above = new Entry(rows.getFirst(), Optional.empty(), firstPressure, rows.getFirst());
    for (Row row : rows) {
      above = entry(row, above);
      if (columns.isMeasured(row)) {
        entries.add(above);
      } else {
        skipped.add(row);
      }
    }
    if (entries.isEmpty()) {
      throw new Refusal("", TERMS.text("no-deformation"), columns.address());
    }
    if (!skipped.isEmpty()) {
      out.add(
          Finding.info("", TERMS.text("skipped", Text.of(skipped.size())))
              .at(skipped.getFirst().address()));
    }
    return entries;
  }

  private Entry entry(Row row, Entry above) {
    return new Entry(
        row,
        row.find(CompressionFields.STAGE).map(stage -> wholeNumber(stage, row)).or(above::stage),
        row.find(CompressionFields.PRESSURE).or(above::pressure),
        state.filter(row::has).isPresent() ? row : above.stateRow());
  }

  private static int wholeNumber(Value stage, Row row) {
    if (stage.in(ONE) != Math.rint(stage.in(ONE))) {
      throw new Refusal(
          "", TERMS.text("stage-not-whole", stage), row.address(CompressionFields.STAGE));
    }
    return (int) stage.in(ONE);
  }

  private boolean begins(Entry entry, Entry previous, Entry first) {
    if (entry.order() != previous.order() || !stateOf(entry).equals(stateOf(previous))) {
      return true;
    }
    if (Limits.near(entry.megapascals(), previous.megapascals(), 1e-9)) {
      return false;
    }
    boolean held = entry.stage().isPresent() || clockRunsOn(entry.row(), previous.row());
    return !held || !Limits.near(entry.megapascals(), first.megapascals(), WOBBLE);
  }

  private Optional<String> stateOf(Entry entry) {
    return state.flatMap(column -> entry.stateRow().find(column).map(Choice::id));
  }

  /** Equal times prove nothing: a table of finished steps may give the same hold for each. */
  private static boolean clockRunsOn(Row row, Row previous) {
    return Stream.of(CompressionFields.TIME, CompressionFields.ELAPSED)
        .filter(column -> row.has(column) && previous.has(column))
        .findFirst()
        .filter(column -> !row.get(column).atMost(previous.get(column)))
        .isPresent();
  }

  private static StepRows step(List<Entry> entries) {
    Entry last = entries.getLast();
    Value pressure =
        last.pressure().orElseThrow(() -> last.row().missing(CompressionFields.PRESSURE));
    return new StepRows(
        last.stage(),
        Optional.of(pressure),
        last.stateRow(),
        entries.stream().map(Entry::row).toList());
  }
}
