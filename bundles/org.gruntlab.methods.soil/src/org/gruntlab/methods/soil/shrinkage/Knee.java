package org.gruntlab.methods.soil.shrinkage;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/**
 * The shrinkage limit: the knee of V(w) (5.6.5.4).
 *
 * @param volume on the measured curve at the limit
 * @param tangents absent if the operator set the limit where no construction can be made
 */
record Knee(Value limit, Quantity volume, Optional<Tangents> tangents) {
  private static final Terms TERMS = ShrinkageInputs.TERMS;
  private static final String CLAUSE = "5.6.5.4";

  static final Output.Numeric LIMIT = TERMS.output("w_y", "w_y", PERCENT, Rounding.decimals(1));

  private static final Formula MEETING =
      new Formula(CLAUSE, Basis.RULING, "w_x", TERMS.text("formula.meeting"));
  private static final Formula FOOT =
      new Formula(CLAUSE, Basis.RULING, "w_y", TERMS.text("formula.foot"));

  /** A dry run that is steeper than this share of the wet one still shrinks: there is no knee. */
  private static final double FLATTENING = 0.7;

  /** The two lines, and where they meet. */
  record Tangents(Branches branches, Value meeting, Quantity split) {
    double meetingVolume() {
      return branches.wet().at(meeting.in(ONE));
    }
  }

  static Knee of(List<Reading> curve, Sheet sheet, OutcomeBuilder out) {
    Optional<Value> chosen = sheet.find(ShrinkageInputs.LIMIT_AT);
    if (chosen.isEmpty()) {
      return foot(curve, tangents(curve, sheet, out));
    }
    Address place = Address.of(ShrinkageInputs.LIMIT_AT);
    out.add(Finding.info(CLAUSE, TERMS.text("limit-set", chosen.get())).at(place));
    double volume =
        Polyline.of(curve, Reading::waterFraction, Reading::cubicCentimetres)
            .yAt(chosen.get().in(ONE))
            .orElseThrow(() -> new Refusal(CLAUSE, TERMS.text("off-curve", chosen.get()), place));
    return new Knee(chosen.get(), CM3.of(volume), Optional.empty());
  }

  private static Tangents tangents(List<Reading> curve, Sheet sheet, OutcomeBuilder out) {
    Optional<Value> split = sheet.find(ShrinkageInputs.SPLIT_AT);
    Address place =
        split.isPresent()
            ? Address.of(ShrinkageInputs.SPLIT_AT)
            : Address.of(ShrinkageInputs.READINGS);
    split.ifPresent(
        water -> out.add(Finding.info(CLAUSE, TERMS.text("split-set", water)).at(place)));
    Branches branches =
        split
            .map(
                water ->
                    Branches.splitAfter(
                        curve,
                        (int)
                            curve.stream()
                                .takeWhile(point -> point.water().orElseThrow().atLeast(water))
                                .count()))
            .orElseGet(() -> Branches.best(curve))
            .orElseThrow(() -> new Refusal(CLAUSE, TERMS.text("too-few-points"), place));
    double meeting =
        branches.wet().crossing(branches.dry()).stream()
            .filter(
                water ->
                    branches.wet().slope() > 0
                        && branches.dry().slope() < FLATTENING * branches.wet().slope())
            .filter(
                water ->
                    Limits.within(
                        water, curve.getLast().waterFraction(), curve.getFirst().waterFraction()))
            .findFirst()
            .orElseThrow(
                () -> new Refusal(CLAUSE, TERMS.text("no-knee", ShrinkageInputs.LIMIT_AT), place));
    int count = branches.wetCount();
    List<Value> inputs =
        Stream.concat(
                traced(curve.subList(0, count), "1"),
                traced(curve.subList(count, curve.size()), "2"))
            .toList();
    return new Tangents(
        branches,
        MEETING.gives(meeting, ONE, inputs),
        split
            .map(Value::quantity)
            .orElseGet(
                () ->
                    ONE.of(
                        (curve.get(count - 1).waterFraction() + curve.get(count).waterFraction())
                            / 2)));
  }

  private static Stream<Value> traced(List<Reading> run, String index) {
    return run.stream()
        .flatMap(
            point ->
                Stream.of(
                    point.water().orElseThrow().as("w_" + index, ONE),
                    point.volume().orElseThrow().as("V_" + index, CM3)));
  }

  /** A perpendicular depends on the scales, so both axes are scaled to the range of the data. */
  private static Knee foot(List<Reading> curve, Tangents tangents) {
    double waterRange = range(curve, Reading::waterFraction);
    double volumeRange = range(curve, Reading::cubicCentimetres);
    double water = tangents.meeting().in(ONE);
    double volume = tangents.meetingVolume();
    Offset nearest =
        IntStream.range(1, curve.size())
            .mapToObj(
                i ->
                    Offset.nearest(
                        new Offset(
                            (curve.get(i - 1).waterFraction() - water) / waterRange,
                            (curve.get(i - 1).cubicCentimetres() - volume) / volumeRange),
                        new Offset(
                            (curve.get(i).waterFraction() - water) / waterRange,
                            (curve.get(i).cubicCentimetres() - volume) / volumeRange)))
            .min(Comparator.comparingDouble(Offset::length))
            .orElseThrow();
    return new Knee(
        FOOT.gives(water + nearest.x() * waterRange, ONE, tangents.meeting()),
        CM3.of(volume + nearest.y() * volumeRange),
        Optional.of(tangents));
  }

  private static double range(List<Reading> curve, ToDoubleFunction<Reading> coordinate) {
    DoubleSummaryStatistics all = curve.stream().mapToDouble(coordinate).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  /** A place in the scaled plane, counted from where the lines meet. */
  private record Offset(double x, double y) {
    /** The point of a segment that is nearest to the origin. */
    static Offset nearest(Offset from, Offset to) {
      double dx = to.x - from.x;
      double dy = to.y - from.y;
      double squared = dx * dx + dy * dy;
      double share = squared == 0 ? 0 : Math.clamp(-(from.x * dx + from.y * dy) / squared, 0, 1);
      return new Offset(from.x + share * dx, from.y + share * dy);
    }

    double length() {
      return Math.hypot(x, y);
    }
  }
}
