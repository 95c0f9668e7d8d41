package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.MM;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.frozen.creep.Course;
import org.gruntlab.methods.frozen.creep.Creep;
import org.gruntlab.methods.frozen.creep.Segment;

/** Classes a stage of uniaxial creep (6.3.5.8). */
final class AxialCreep {
  private static final double WINDOW_HOURS = 6;

  /** Creep does not decay while a window's rate is this share of the one before it. */
  private static final double KEPT_RATE = 0.9;

  private static final double GAIN_HOURS = 2;
  private static final double GAIN_SPREAD_MM = 0.02;

  private AxialCreep() {}

  /**
   * The standard's test of a constant rate passes a stopped specimen too, so decay is tested first.
   */
  static Creep classify(Course course) {
    if (course.isStable()) {
      return Creep.STABLE;
    }
    List<Segment> windows = windows(course);
    if (windows.isEmpty()
        || Limits.atMost(span(windows).millimetres(), Course.STABLE_GAIN.in(MM))) {
      return Creep.UNFINISHED;
    }
    double earlier = windows.getFirst().millimetresPerHour();
    double later = windows.getLast().millimetresPerHour();
    if (!Limits.atLeast(later, KEPT_RATE * earlier)) {
      return Creep.DECAYING;
    }
    if (hasConstantRate(course)) {
      return Creep.STEADY;
    }
    return KEPT_RATE * later > earlier ? Creep.ACCELERATING : Creep.UNSTEADY;
  }

  /** The stretch over which a stage was found not to decay. */
  static Optional<Segment> steadyStretch(Course course) {
    return Optional.of(windows(course)).filter(windows -> !windows.isEmpty()).map(AxialCreep::span);
  }

  /** A stage shorter than a day is judged by its last two quarters, as a full one is. */
  private static List<Segment> windows(Course course) {
    return course.lastWindows(2, Math.min(WINDOW_HOURS, course.hours() / 4));
  }

  private static Segment span(List<Segment> windows) {
    return new Segment(windows.getFirst().from(), windows.getLast().to());
  }

  private static boolean hasConstantRate(Course course) {
    DoubleSummaryStatistics gains =
        course.lastWindows(3, GAIN_HOURS).stream()
            .mapToDouble(window -> window.millimetresPerHour() * GAIN_HOURS)
            .summaryStatistics();
    return gains.getCount() > 0 && Limits.atMost(gains.getMax() - gains.getMin(), GAIN_SPREAD_MM);
  }
}
