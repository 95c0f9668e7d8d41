package org.gruntlab.methods.frozen.creep;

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
}
