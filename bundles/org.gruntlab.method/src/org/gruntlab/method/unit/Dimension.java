package org.gruntlab.method.unit;

/** Powers of the base quantities. An angle counts as one, so degrees never pass for a ratio. */
public record Dimension(int mass, int length, int time, int temperature, int angle) {

  /** That of a plain number. */
  public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);

  /** This dimension multiplied by a power of another. */
  Dimension times(Dimension other, int power) {
    return new Dimension(
        mass + power * other.mass,
        length + power * other.length,
        time + power * other.time,
        temperature + power * other.temperature,
        angle + power * other.angle);
  }
}
