package org.gruntlab.methods.soil.compression;

import static org.gruntlab.method.unit.Units.MINUTE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;

/** Gives each reading its time within the step and within the test, from whichever is known. */
final class Timing {
  private static final Terms TERMS = CompressionFields.TERMS;
  private static final Formula SINCE_LOAD =
      new Formula("", Basis.RULING, "t", TERMS.text("formula.time"));

  private final NumberField testClock;

  /** Minutes of the test at the last reading so far; unknown after a step with no times. */
  private Optional<Double> reached = Optional.of(0.0);

  record Moment(Optional<Value> time, Optional<Quantity> elapsed) {}

  Timing(List<StepRows> steps, OutcomeBuilder out) {
    boolean runsOn = neverRestarts(steps);
    testClock = runsOn ? CompressionFields.TIME : CompressionFields.ELAPSED;
    if (runsOn) {
      out.add(
          Finding.warning(
                  "",
                  TERMS.text("clock-runs-on", CompressionFields.TIME, CompressionFields.ELAPSED))
              .at(steps.getLast().rows().getFirst().address(CompressionFields.TIME)));
    }
  }

  /** To be called for each step in turn. */
  List<Moment> next(StepRows step) {
    Optional<Double> start = start(step);
    List<Moment> moments = step.rows().stream().map(row -> moment(row, start)).toList();
    checkOrder(step, moments);
    if (step.megapascals() > 0 || moments.getLast().elapsed().isPresent()) {
      reached = moments.getLast().elapsed().map(elapsed -> elapsed.in(MINUTE));
    }
    return moments;
  }

  private Moment moment(Row row, Optional<Double> start) {
    Optional<Value> elapsed = row.find(testClock);
    Optional<Value> time =
        testClock == CompressionFields.TIME ? Optional.empty() : row.find(CompressionFields.TIME);
    return new Moment(
        time.or(
            () ->
                elapsed.flatMap(
                    total ->
                        start.map(
                            from -> SINCE_LOAD.gives(total.in(MINUTE) - from, MINUTE, total)))),
        elapsed
            .map(Value::quantity)
            .or(() -> time.flatMap(own -> start.map(from -> MINUTE.of(from + own.in(MINUTE))))));
  }

  /**
   * The load went on at the previous reading, unless the wait since then is longer than this step's
   * first interval: then the first reading is the one taken as the load went on (5.4.4.4).
   */
  private Optional<Double> start(StepRows step) {
    List<Double> times =
        step.rows().stream()
            .flatMap(row -> row.find(testClock).stream())
            .limit(2)
            .map(time -> time.in(MINUTE))
            .toList();
    if (times.size() < 2) {
      return reached;
    }
    double first = times.getFirst();
    return reached
        .filter(last -> last <= first && first - last <= 1.5 * (times.getLast() - first))
        .or(() -> Optional.of(first));
  }

  private void checkOrder(StepRows step, List<Moment> moments) {
    Optional<Value> latest = Optional.empty();
    for (int i = 0; i < moments.size(); i++) {
      Optional<Value> time = moments.get(i).time();
      if (time.isPresent()
          && !time.get().atLeast(latest.map(Value::quantity).orElse(MINUTE.of(0)))) {
        Row row = step.rows().get(i);
        throw new Refusal(
            "",
            TERMS.text("time-backwards"),
            row.address(row.has(CompressionFields.TIME) ? CompressionFields.TIME : testClock));
      }
      latest = time.isPresent() ? time : latest;
    }
  }

  /**
   * Whether the step's time is really the test's: no step of three readings or more starts it anew.
   */
  private static boolean neverRestarts(List<StepRows> steps) {
    List<List<Row>> timed =
        steps.stream()
            .map(StepRows::rows)
            .filter(
                rows ->
                    rows.size() > 2
                        && rows.getFirst().has(CompressionFields.TIME)
                        && rows.getLast().has(CompressionFields.TIME))
            .toList();
    return timed.size() > 1
        && IntStream.range(1, timed.size())
            .allMatch(
                i ->
                    timed
                        .get(i)
                        .getFirst()
                        .get(CompressionFields.TIME)
                        .atLeast(timed.get(i - 1).getLast().get(CompressionFields.TIME)));
  }
}
