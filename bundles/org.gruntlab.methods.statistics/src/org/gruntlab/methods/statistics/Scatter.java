package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.methods.statistics.StatisticsInputs.PROPERTY;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;
import static org.gruntlab.methods.statistics.StatisticsInputs.UNIFORM;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.statistics.StatisticsInputs.Property;

/**
 * Whether one quantity of a series is uniform enough for one element, and its plot against depth.
 */
record Scatter(Screening series, int quantity, Output.Numeric column) {
  private static final double PHYSICAL_LIMIT = 0.15;
  private static final double MECHANICAL_LIMIT = 0.30;
  private static final int LEAST_IN_A_PART = 3;

  private record Split(Quantity depth, Moments above, Moments below) {
    double squares() {
      return Stream.of(above, below)
          .mapToDouble(part -> (part.count() - 1) * Math.pow(part.deviation(), 2))
          .sum();
    }
  }

  void judge(Optional<Property> property, Value normative, OutcomeBuilder out) {
    OptionalDouble variation = Moments.of(series.kept(), quantity, column.unit()).variation();
    Optional<Split> proposed = Optional.empty();
    if (variation.isPresent() && !property.equals(Optional.of(Property.OTHER))) {
      double limit =
          property.equals(Optional.of(Property.PHYSICAL)) ? PHYSICAL_LIMIT : MECHANICAL_LIMIT;
      boolean uniform = Limits.atMost(variation.getAsDouble(), limit);
      Optional<Split> split = uniform ? Optional.empty() : bestSplit(limit);
      // Between the two limits, the verdict would depend on a kind that nobody gave.
      if (property.isPresent()
          || !uniform
          || Limits.atMost(variation.getAsDouble(), PHYSICAL_LIMIT)) {
        out.check(
            UNIFORM,
            uniform,
            Address.of(PROPERTY),
            () -> breach(variation.getAsDouble(), limit, split));
      }
      proposed = split;
    }
    out.add(plot(normative, proposed));
  }

  private Text breach(double variation, double limit, Optional<Split> split) {
    Text said =
        TERMS.text(
            "too-wide",
            column.caption(),
            Variable.VARIATION.rounding().text(variation),
            Rounding.decimals(2).text(limit));
    return split
        .map(
            found ->
                said.plus(
                    " ",
                    TERMS.text(
                        "split-at",
                        found.depth().text(Rounding.decimals(2)),
                        share(found.above()),
                        share(found.below()))))
        .orElse(said);
  }

  private static Text share(Moments part) {
    return Variable.VARIATION.rounding().text(part.variation().orElse(0));
  }

  /** The depth that leaves the least scatter, if both parts are then within the limit. */
  private Optional<Split> bestSplit(double limit) {
    if (!hasDepths(series.kept())) {
      return Optional.empty();
    }
    List<Determination> sorted =
        series.kept().stream().sorted(Comparator.comparingDouble(Scatter::metres)).toList();
    // A logger's series would take hours at every gap.
    int stride = Math.ceilDiv(sorted.size(), 200);
    return IntStream.rangeClosed(LEAST_IN_A_PART, sorted.size() - LEAST_IN_A_PART)
        .filter(at -> at % stride == 0 && metres(sorted.get(at - 1)) < metres(sorted.get(at)))
        .mapToObj(
            at ->
                new Split(
                    METRE.of((metres(sorted.get(at - 1)) + metres(sorted.get(at))) / 2),
                    Moments.of(sorted.subList(0, at), quantity, column.unit()),
                    Moments.of(sorted.subList(at, sorted.size()), quantity, column.unit())))
        .min(Comparator.comparingDouble(Split::squares))
        .filter(
            split ->
                Stream.of(split.above(), split.below())
                    .allMatch(part -> Limits.atMost(part.variation().orElse(0), limit)));
  }

  private Plot plot(Value normative, Optional<Split> split) {
    boolean byDepth = hasDepths(series.kept()) && hasDepths(series.setAside());
    Axis down =
        (byDepth ? Axis.of(Screening.PLACE) : Axis.of(TERMS.text("row"), "", ONE)).reverse();
    Plot.Builder plot =
        Plot.of(
            column.key(),
            TERMS.text(byDepth ? "by-depth" : "by-row", column.caption()),
            Axis.of(column).fitted(),
            down);
    Function<Determination, Point> point =
        member ->
            plot.point(
                member.value(quantity),
                byDepth ? member.depth().orElseThrow() : ONE.of(member.row().address().row() + 1),
                member.row());
    List<Point> kept = series.kept().stream().map(point).toList();
    List<Point> aside = series.setAside().stream().map(point).toList();
    double deepest =
        Stream.concat(kept.stream(), aside.stream()).mapToDouble(Point::y).max().orElseThrow();
    plot.series(TERMS.text("standing.kept"), Series.Style.POINTS, 0, kept);
    if (!aside.isEmpty()) {
      plot.series(TERMS.text("set-aside"), Series.Style.PICK, 1, aside);
    }
    plot.series(
        TERMS.text("normative"),
        Series.Style.LINE,
        Series.NEUTRAL,
        List.of(
            plot.point(normative, down.unit().of(0)),
            plot.point(normative, down.unit().of(deepest))));
    split
        .filter(found -> byDepth)
        .ifPresent(
            found ->
                plot.series(
                    TERMS.text("split"),
                    Series.Style.CONSTRUCTION,
                    2,
                    Stream.of(found.above(), found.below())
                        .map(part -> plot.point(column.unit().of(part.mean()), found.depth()))
                        .toList()));
    return plot.build();
  }

  private static boolean hasDepths(List<Determination> members) {
    return members.stream().allMatch(member -> member.depth().isPresent());
  }

  private static double metres(Determination member) {
    return member.depth().orElseThrow().in(METRE);
  }
}
