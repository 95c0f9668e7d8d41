package org.gruntlab.methods.bunker.moisture;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.bunker.common.Sizes;
import org.gruntlab.methods.bunker.common.Solid;

/** The guide's tables 1, 3 and 4. */
final class MoistureTables {
  private static final Terms TERMS = MoistureInputs.TERMS;

  static final Output.Numeric FREQUENCY =
      TERMS.output("frequency", "P_i", ONE, Rounding.decimals(3));
  static final Output.Numeric PROBABILITY =
      TERMS.output("probability", "F_W", ONE, Rounding.decimals(3));
  private static final Output.Verbal BOUNDS = TERMS.verbal("bounds");
  private static final Output.Numeric COUNT = TERMS.output("count", "n", ONE, Rounding.asGiven());

  /** With fewer bounds at whole per cent than this, the distribution is listed at every bound. */
  private static final int LEAST_WHOLE_BOUNDS = 5;

  /** As many as fit across a page. */
  private static final int MOST_COLUMNS = 12;

  private MoistureTables() {}

  /** Adds a table, and its copy for print, which runs across the page as the guide's does. */
  static void addWithPrint(DerivedTable table, String printKey, OutcomeBuilder out) {
    out.add(table);
    Text caption = TERMS.text("table." + printKey);
    out.add(
        table.lines().size() > MOST_COLUMNS
            ? new DerivedTable(printKey, caption, table.columns(), table.lines())
            : turned(table, printKey, caption));
  }

  /** The first column becomes the header, and each other one that has anything becomes a row. */
  private static DerivedTable turned(DerivedTable table, String key, Text caption) {
    Output first = table.columns().getFirst();
    List<Output.Verbal> columns =
        new ArrayList<>(List.of(new Output.Verbal("quantity", heading(first))));
    table
        .lines()
        .forEach(
            line ->
                columns.add(
                    new Output.Verbal(
                        "at_" + columns.size(), line.get(first.key()).orElseThrow().text())));
    DerivedTable.Builder turned = new DerivedTable.Builder(key, caption, List.copyOf(columns));
    for (Output column : table.columns().subList(1, table.columns().size())) {
      List<Optional<DerivedTable.Entry>> cells =
          table.lines().stream().map(line -> line.get(column.key())).toList();
      if (cells.stream().anyMatch(Optional::isPresent)) {
        DerivedTable.Line row = turned.line().set(columns.getFirst(), heading(column));
        IntStream.range(0, cells.size()).forEach(i -> row.set(columns.get(i + 1), cells.get(i)));
      }
    }
    return turned.build();
  }

  private static Text heading(Output column) {
    return column instanceof Output.Numeric numeric && !numeric.unit().text().isEmpty()
        ? column
            .caption()
            .plus(", ", numeric.unit().equals(DEG) ? TERMS.text("degrees") : numeric.unit())
        : column.caption();
  }

  static DerivedTable frequencies(Histogram histogram) {
    DerivedTable.Builder table = TERMS.derived("frequencies", BOUNDS, COUNT, FREQUENCY);
    for (Histogram.Interval interval : histogram.intervals()) {
      table
          .line()
          .set(BOUNDS, bounds(interval.from(), interval.to()))
          .set(COUNT, interval.count())
          .set(FREQUENCY, ONE.of(interval.cases() / histogram.total()));
    }
    table
        .line()
        .set(BOUNDS, TERMS.text("total"))
        .set(COUNT, ONE.of(histogram.total()))
        .set(FREQUENCY, ONE.of(1));
    return table.build();
  }

  static DerivedTable distribution(Histogram histogram) {
    List<Histogram.Step> all = histogram.distribution().stream().skip(1).toList();
    List<Histogram.Step> whole =
        all.stream()
            .filter(
                step ->
                    step == all.getLast()
                        || Limits.near(step.moisture(), Math.rint(step.moisture()), 1e-9))
            .toList();
    double start = Math.floor(histogram.start(0));
    DerivedTable.Builder table = TERMS.derived("distribution", BOUNDS, PROBABILITY);
    for (Histogram.Step step : whole.size() < LEAST_WHOLE_BOUNDS ? all : whole) {
      table
          .line()
          .set(BOUNDS, bounds(start, step.moisture()))
          .set(PROBABILITY, ONE.of(step.share()));
    }
    return table.build();
  }

  static DerivedTable outlets(Sizing sizing, List<Shape> shapes) {
    Stream<Output> columns =
        Stream.of(Shape.values()).flatMap(shape -> Stream.of(size(shape), shape.finalSlope()));
    DerivedTable.Builder table =
        TERMS.derived(
            "outlets_by_moisture",
            Stream.concat(Stream.of(Solid.MOISTURE.result()), columns).toArray(Output[]::new));
    for (Position position : sizing.positions()) {
      DerivedTable.Line line =
          table.line(position.row()).set(Solid.MOISTURE.result(), position.moisture());
      for (Shape shape : shapes) {
        line.set(size(shape), position.size(sizing.flow(), shape))
            .set(shape.finalSlope(), position.slope(sizing.flow(), shape));
      }
    }
    return table.build();
  }

  private static Output.Numeric size(Shape shape) {
    return Sizes.size(TERMS, shape.size().key(), "B");
  }

  private static Text bounds(double from, double to) {
    return Rounding.upTo(6).text(from).plus("–", Rounding.upTo(6).text(to));
  }
}
