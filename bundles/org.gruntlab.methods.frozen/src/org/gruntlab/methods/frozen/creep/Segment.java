package org.gruntlab.methods.frozen.creep;

import java.util.Optional;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.frozen.common.FrozenColumns;

/** The stretch of a creep curve between two readings at different times. */
public record Segment(Moment from, Moment to) {
  public double hours() {
    return to.hours() - from.hours();
  }

  public double millimetres() {
    return to.millimetres() - from.millimetres();
  }

  public double millimetresPerHour() {
    return millimetres() / hours();
  }

  /** The mean rate since an earlier reading; nothing if no time has passed. */
  public static Optional<Quantity> rate(double millimetres, double hours) {
    return hours > 0
        ? Optional.of(FrozenColumns.MM_PER_HOUR.of(millimetres / hours))
        : Optional.empty();
  }
}
