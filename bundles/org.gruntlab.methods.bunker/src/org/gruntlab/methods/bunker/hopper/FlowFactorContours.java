package org.gruntlab.methods.bunker.hopper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.bunker.common.Outlet;

/**
 * The lines of equal flow factor of fig. 7. One stress field passes through a whole curve of
 * hoppers (θ, φ′), so a fan of fields covers the chart with no shooting.
 */
final class FlowFactorContours {
  private static final int FIELDS = 80;
  private static final int STEPS = 60;
  private static final double LEAST_AXIAL_STRESS = 5e-4;
  private static final double MOST_AXIAL_STRESS = 8;
  private static final double COLUMN_DEG = 0.5;

  /** The two branches of a contour that end this close in φ′ are one turning line. */
  private static final double TURN_DEG = 4;

  /**
   * A field with little stress at the axis ends at a small angle: at most this many radians to a
   * unit of it.
   */
  private static final double CONE_REACH = 24;

  private static final double SLOT_REACH = 6;

  private final Outlet outlet;
  private final double delta;

  /** For each θ, the fields that reach it, from the roughest wall to the smoothest. */
  private final List<List<Node>> columns = new ArrayList<>();

  /** A hopper of the chart, in degrees, and its flow factor. */
  record Node(double theta, double friction, double k) {
    /** Near the axis k grows as 1/θ, so its reciprocal is what runs straight. */
    Node towards(Node other, double share) {
      return new Node(
          theta + share * (other.theta - theta),
          friction + share * (other.friction - friction),
          1 / (1 / k + share * (1 / other.k - 1 / k)));
    }
  }

  FlowFactorContours(Outlet outlet, double delta) {
    this.outlet = outlet;
    this.delta = delta;
    RadialStress field = Charts.field(outlet, delta);
    double end = Math.toRadians(Charts.flattest(outlet));
    double reach = outlet == Outlet.SLOT ? SLOT_REACH : CONE_REACH;
    List<List<Node>> fan =
        IntStream.rangeClosed(0, FIELDS)
            .mapToDouble(
                i ->
                    LEAST_AXIAL_STRESS
                        * Math.pow(MOST_AXIAL_STRESS / LEAST_AXIAL_STRESS, (double) i / FIELDS))
            .mapToObj(
                stress ->
                    field.march(stress, Math.min(end, reach * stress), STEPS).stream()
                        .map(
                            state ->
                                new Node(
                                    Math.toDegrees(state.omega()),
                                    Math.toDegrees(field.wallFriction(state)),
                                    Charts.flowFactor(outlet, field, state)))
                        .toList())
            .toList();
    for (int column = 1; column * COLUMN_DEG < Charts.flattest(outlet); column++) {
      double theta = column * COLUMN_DEG;
      columns.add(
          fan.stream()
              .flatMap(curve -> crossings(curve, Node::theta, theta, true).limit(1))
              .toList());
    }
  }

  /**
   * The stretches of one contour in the region of mass flow. As the wall gets smoother, k may fall
   * a little and then rises.
   */
  List<List<Node>> at(double level) {
    List<Node> lower = branch(level, true);
    List<Node> upper = branch(level, false);
    boolean turns =
        !lower.isEmpty()
            && !upper.isEmpty()
            && Math.hypot(
                    lower.getLast().theta() - upper.getLast().theta(),
                    lower.getLast().friction() - upper.getLast().friction())
                < TURN_DEG;
    Stream<List<Node>> stretches =
        turns
            ? Stream.of(Stream.concat(lower.stream(), upper.reversed().stream()).toList())
            : Stream.of(lower, upper);
    return stretches.filter(stretch -> stretch.size() > 1).toList();
  }

  private List<Node> branch(double level, boolean rising) {
    return columns.stream()
        .map(
            column ->
                crossings(column, Node::k, level, rising).filter(this::givesMassFlow).findFirst())
        .dropWhile(Optional::isEmpty)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private static Stream<Node> crossings(
      List<Node> nodes, ToDoubleFunction<Node> quantity, double level, boolean rising) {
    Stream.Builder<Node> found = Stream.builder();
    for (int i = 1; i < nodes.size(); i++) {
      double before = quantity.applyAsDouble(nodes.get(i - 1)) - level;
      double after = quantity.applyAsDouble(nodes.get(i)) - level;
      if (before < 0 == rising && after < 0 != rising) {
        found.add(nodes.get(i - 1).towards(nodes.get(i), before / (before - after)));
      }
    }
    return found.build();
  }

  private boolean givesMassFlow(Node node) {
    return Limits.within(node.friction(), 0, Charts.roughest(outlet, delta))
        && node.theta() <= Charts.limit(outlet, delta, node.friction());
  }
}
