package org.gruntlab.methods.soil.consolidation;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.TimedStrain;

/** The least-squares line through some points of a curve, as strain against lg(minutes). */
record Segment(List<TimedStrain> points, Line line) {

  /** Nothing unless the points have two different times. */
  static Optional<Segment> fit(List<TimedStrain> points) {
    return Line.fit(points, Curves::log, TimedStrain::strain)
        .map(line -> new Segment(points, line));
  }

  double from() {
    return points.getFirst().minutes();
  }

  double to() {
    return points.getLast().minutes();
  }

  /** The line's point at a time. */
  TimedStrain at(double minutes) {
    return new TimedStrain(minutes, line.at(Math.log10(minutes)));
  }

  /** Where this line meets a later segment's, if that is within the times that the two span. */
  Optional<TimedStrain> corner(Segment later) {
    return line.crossing(later.line).stream()
        .map(log -> Math.pow(10, log))
        .filter(minutes -> Limits.within(minutes, from(), later.to()))
        .mapToObj(this::at)
        .findFirst();
  }
}
