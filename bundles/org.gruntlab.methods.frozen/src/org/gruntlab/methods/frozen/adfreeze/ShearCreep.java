package org.gruntlab.methods.frozen.adfreeze;

import static org.gruntlab.method.unit.Units.MM;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.frozen.creep.Course;
import org.gruntlab.methods.frozen.creep.Creep;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Moment;
import org.gruntlab.methods.frozen.creep.Segment;

/**
 * Classes a stage of shear by its last two gains of 12 h, and checks that on ln l – ln t (6.2.5.3).
 */
final class ShearCreep {
  /** Rates, and slopes, within this share of each other are equal. */
  private static final double EQUAL = 0.1;

  private static final double EARLY_HOURS = 1;

  /**
   * The late slope is taken over readings at least this far apart, so that a logger's noise drops
   * out.
   */
  private static final double LATE_SPACING_HOURS = 2;

  private ShearCreep() {}

  /** The slopes of ln l against ln t, both counted from the start of a stage. */
  record Slopes(double early, double late) {
    boolean contradict(Creep kind) {
      boolean differ = !Limits.near(late, early, EQUAL);
      return differ && (late < early ? kind.isNonDecaying() : kind == Creep.STABLE);
    }
  }

  static Creep classify(Course course) {
    if (course.isStable()) {
      return Creep.STABLE;
    }
    List<Segment> windows = course.lastWindows(2, Course.STABLE_HOURS);
    if (!windows.isEmpty()
        && windows.getLast().millimetres() > 0
        && Limits.near(
            windows.getLast().millimetresPerHour(),
            windows.getFirst().millimetresPerHour(),
            EQUAL)) {
      return Creep.STEADY;
    }
    // A bond that gives way within a day has no two gains of 12 h.
    return speedsUp(windows.isEmpty() ? course.lastWindows(2, course.hours() / 4) : windows)
        ? Creep.ACCELERATING
        : Creep.UNFINISHED;
  }

  /** Nothing if the stage has too few readings that have moved. */
  static Optional<Slopes> slopes(LoadStage stage) {
    List<Moment> early =
        stage.course().moments().stream()
            .filter(moment -> Limits.atMost(moment.hours(), EARLY_HOURS))
            .toList();
    List<Segment> windows = stage.course().lastWindows(2, LATE_SPACING_HOURS);
    if (windows.isEmpty()) {
      return Optional.empty();
    }
    List<Moment> late =
        List.of(windows.getFirst().from(), windows.getFirst().to(), windows.getLast().to());
    return slope(stage, early)
        .flatMap(first -> slope(stage, late).map(last -> new Slopes(first, last)));
  }

  /** The readings that have a place on logarithmic axes. */
  static List<Moment> moved(LoadStage stage, List<Moment> moments) {
    return moments.stream()
        .filter(
            moment ->
                moment.hours() > 0
                    && !Limits.atMost(moment.millimetres(), stage.startMillimetres()))
        .toList();
  }

  private static boolean speedsUp(List<Segment> windows) {
    return !windows.isEmpty()
        && !Limits.atMost(windows.getLast().millimetres(), Course.STABLE_GAIN.in(MM))
        && windows.getLast().millimetresPerHour()
            > (1 + EQUAL) * windows.getFirst().millimetresPerHour();
  }

  private static Optional<Double> slope(LoadStage stage, List<Moment> moments) {
    return Line.fit(
            moved(stage, moments),
            moment -> Math.log(moment.hours()),
            moment -> Math.log(moment.millimetres() - stage.startMillimetres()))
        .map(Line::slope);
  }
}
