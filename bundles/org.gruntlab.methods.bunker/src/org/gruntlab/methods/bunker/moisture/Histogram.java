package org.gruntlab.methods.bunker.moisture;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;

/** How often the site's solid had each moisture (2.21). Moistures are in per cent. */
record Histogram(List<Interval> intervals, double total) {
  private static final Terms TERMS = MoistureInputs.TERMS;
  private static final Formula QUANTILE =
      new Formula("2.21", Basis.RULING, "W_р", "W_1 + (W_2 − W_1)·(p − F_1)/(F_2 − F_1)");
  private static final Formula BOUND =
      new Formula("2.21", Basis.READ, "W", TERMS.text("formula.bound"));
  private static final Formula SHARE =
      new Formula("2.21", Basis.READ, "F", TERMS.text("formula.share"));
  private static final Formula COUNTED =
      new Formula("2.21", Basis.READ, "n", TERMS.text("formula.counted"));

  /** The cases from one moisture to another, the upper one included. */
  record Interval(double from, double to, Value count) {
    double cases() {
      return count.in(ONE);
    }
  }

  /**
   * A corner of the distribution function.
   *
   * @param intervals how many intervals lie below it
   */
  record Step(double moisture, double share, int intervals) {}

  /** From counts, or from single observations; nothing if the sheet has neither. */
  static Optional<Histogram> read(Sheet sheet) {
    List<Row> counts = sheet.rows(MoistureInputs.COUNTS);
    List<Row> observations = sheet.rows(MoistureInputs.OBSERVATIONS);
    if (counts.isEmpty() && observations.isEmpty()) {
      return Optional.empty();
    }
    if (!counts.isEmpty() && !observations.isEmpty()) {
      throw new Refusal(
          "2.21",
          TERMS.text(
              "two-records",
              MoistureInputs.COUNTS.caption(),
              MoistureInputs.OBSERVATIONS.caption()),
          Address.of(MoistureInputs.OBSERVATIONS));
    }
    List<Interval> intervals =
        counts.isEmpty()
            ? count(observations, sheet.get(MoistureInputs.INTERVAL).in(PERCENT))
            : sort(counts);
    double total = intervals.stream().mapToDouble(Interval::cases).sum();
    if (total == 0) {
      throw new Refusal(
          "2.21", TERMS.text("no-cases", MoistureInputs.COUNT), Address.of(MoistureInputs.COUNTS));
    }
    return Optional.of(new Histogram(intervals, total));
  }

  /**
   * Where an interval begins. Bounds such as 2.5 and 2.6 are neighbours; a gap of half an interval
   * or more is empty.
   */
  double start(int index) {
    Interval interval = intervals.get(index);
    double before = index == 0 ? Double.NEGATIVE_INFINITY : intervals.get(index - 1).to();
    return interval.from() - before < (interval.to() - interval.from()) / 2
        ? before
        : interval.from();
  }

  /** The distribution function: running sums of the frequencies at the upper bounds. */
  List<Step> distribution() {
    List<Step> steps = new ArrayList<>();
    double cases = 0;
    for (int i = 0; i < intervals.size(); i++) {
      if (i == 0 || start(i) > intervals.get(i - 1).to()) {
        steps.add(new Step(start(i), cases / total, i));
      }
      cases += intervals.get(i).cases();
      steps.add(new Step(intervals.get(i).to(), cases / total, i + 1));
    }
    return steps;
  }

  /** The moisture that is not exceeded with this probability, which is above zero. */
  Value quantile(Value probability) {
    List<Step> steps = distribution();
    double p = probability.in(ONE);
    int above =
        IntStream.range(1, steps.size())
            .filter(i -> Limits.atLeast(steps.get(i).share(), p))
            .findFirst()
            .orElse(steps.size() - 1);
    Step low = steps.get(above - 1);
    Step high = steps.get(above);
    Value all = sum("N", intervals.size());
    return QUANTILE.gives(
        Line.through(low.share(), low.moisture(), high.share(), high.moisture()).at(p),
        PERCENT,
        BOUND.gives(low.moisture(), PERCENT).as("W_1", PERCENT),
        BOUND.gives(high.moisture(), PERCENT).as("W_2", PERCENT),
        probability.as("p", ONE),
        SHARE.gives(low.share(), ONE, sum("n_W", low.intervals()), all).as("F_1", ONE),
        SHARE.gives(high.share(), ONE, sum("n_W", high.intervals()), all).as("F_2", ONE));
  }

  private Value sum(String symbol, int firstIntervals) {
    List<Value> counts = intervals.stream().limit(firstIntervals).map(Interval::count).toList();
    return new Formula("2.21", Basis.READ, symbol, "Σn")
        .gives(counts.stream().mapToDouble(count -> count.in(ONE)).sum(), ONE, counts);
  }

  private static List<Interval> sort(List<Row> rows) {
    List<Interval> intervals = new ArrayList<>();
    for (Row row :
        rows.stream()
            .sorted(Comparator.comparingDouble(one -> one.get(MoistureInputs.FROM).in(PERCENT)))
            .toList()) {
      Value from = row.get(MoistureInputs.FROM);
      Value to = row.get(MoistureInputs.TO);
      if (to.atMost(from)) {
        throw new Refusal(
            "2.21",
            TERMS.text("backwards", MoistureInputs.TO, to, from),
            row.address(MoistureInputs.TO));
      }
      if (!intervals.isEmpty() && !from.atLeast(PERCENT.of(intervals.getLast().to()))) {
        throw new Refusal(
            "2.21",
            TERMS.text("overlap", MoistureInputs.FROM, from, PERCENT.of(intervals.getLast().to())),
            row.address(MoistureInputs.FROM));
      }
      intervals.add(new Interval(from.in(PERCENT), to.in(PERCENT), row.get(MoistureInputs.COUNT)));
    }
    return intervals;
  }

  private static List<Interval> count(List<Row> observations, double width) {
    Rounding whole = Rounding.up(1);
    SortedMap<Integer, Long> counts =
        observations.stream()
            .map(
                row ->
                    Math.max(
                        1,
                        whole
                            .round(row.get(MoistureInputs.OBSERVED).in(PERCENT) / width)
                            .intValue()))
            .collect(Collectors.groupingBy(index -> index, TreeMap::new, Collectors.counting()));
    return IntStream.rangeClosed(counts.firstKey(), counts.lastKey())
        .mapToObj(
            index ->
                new Interval(
                    (index - 1) * width,
                    index * width,
                    COUNTED.gives(counts.getOrDefault(index, 0L), ONE)))
        .toList();
  }
}
