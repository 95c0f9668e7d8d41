package org.gruntlab.methods.frozen.creep;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;

/** The readings under one load, in the order of time; there is at least one. */
public record Course(List<Moment> moments) {
  private static final Terms TERMS = CreepFields.TERMS;

  /** 6.1.4.5. */
  public static final Quantity STABLE_GAIN = MM.of(0.01);

  public static final double STABLE_HOURS = 12;

  /** A reading taken a little late still bounds its window. */
  private static final double WINDOW_SHARE = 0.95;

  /** A chord over a longer span than this factor either way cuts deep below a creep curve. */
  private static final double REACH = 2;

  public Moment last() {
    return moments.getLast();
  }

  public double hours() {
    return last().hours();
  }

  /** The deformation at a time: read, or interpolated between readings that are near it. */
  public Optional<Value> near(double hours) {
    Moment before = moments.getFirst();
    for (Moment after : moments) {
      if (Limits.within(after.hours(), hours, hours)) {
        return Optional.of(after.travel());
      }
      if (after.hours() > hours) {
        boolean bracketed =
            Limits.within(before.hours(), hours / REACH, hours)
                && Limits.atMost(after.hours(), hours * REACH);
        return bracketed ? Optional.of(interpolate(before, after, hours)) : Optional.empty();
      }
      before = after;
    }
    return Optional.empty();
  }

  /** What the last 12 h added; nothing if the readings span less. */
  public Optional<Quantity> finalGain() {
    return Polyline.of(moments, Moment::hours, Moment::millimetres)
        .yAt(hours() - STABLE_HOURS)
        .stream()
        .mapToObj(before -> MM.of(last().millimetres() - before))
        .findFirst();
  }

  public boolean isStable() {
    return finalGain()
        .filter(gain -> Limits.atMost(Math.abs(gain.in(MM)), STABLE_GAIN.in(MM)))
        .isPresent();
  }

  /**
   * The last so many windows, earliest first. Each begins at a reading, so where readings are
   * sparse they are the last intervals: interpolation would make any curve look steady.
   *
   * @return empty if the readings do not reach that far back
   */
  public List<Segment> lastWindows(int count, double windowHours) {
    List<Segment> windows = new ArrayList<>();
    Moment end = last();
    for (Moment moment : moments.reversed()) {
      double reach = (windows.size() + 1) * windowHours * WINDOW_SHARE;
      if (windows.size() < count
          && moment.hours() < end.hours()
          && hours() - moment.hours() >= reach) {
        windows.addFirst(new Segment(moment, end));
        end = moment;
      }
    }
    return windows.size() == count ? windows : List.of();
  }

  private static Value interpolate(Moment before, Moment after, double hours) {
    double millimetres =
        Line.through(before.hours(), before.millimetres(), after.hours(), after.millimetres())
            .at(hours);
    return new Formula(
            "",
            Basis.RULING,
            after.travel().symbol(),
            TERMS.text(
                "formula.interpolated",
                HOUR.of(hours),
                HOUR.of(before.hours()),
                HOUR.of(after.hours())))
        .gives(millimetres, MM, before.travel(), after.travel());
  }
}
