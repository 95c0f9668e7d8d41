package org.gruntlab.method.plot;

import org.gruntlab.method.declare.Output;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;

/**
 * A plot's axis. Points hold plain values in its unit, whatever the scale.
 *
 * @param reversed whether values grow downwards, or to the left
 * @param fromZero whether zero is always in view
 */
public record Axis(
    Text caption, String symbol, Unit unit, Scale scale, boolean reversed, boolean fromZero) {
  /** How values are spread along the axis. */
  public enum Scale {

    /** Equal steps for equal differences. */
    LINEAR,
    /** Points at zero or below are left out. */
    LOGARITHMIC,
    /** Linear in the square root of the value, and labelled with that root. */
    SQUARE_ROOT,
    /** Linear, and not drawn: for a sketch. */
    HIDDEN
  }

  /** A linear axis from zero. */
  public static Axis of(Text caption, String symbol, Unit unit) {
    return new Axis(caption, symbol, unit, Scale.LINEAR, false, true);
  }

  /** A linear axis from zero, named as a result or a derived column is. */
  public static Axis of(Output.Numeric output) {
    return of(output.caption(), output.symbol(), output.unit());
  }

  /** The same axis on another scale. */
  public Axis scaled(Scale other) {
    return new Axis(caption, symbol, unit, other, reversed, fromZero);
  }

  /** The same axis, with values growing downwards or to the left. */
  public Axis reverse() {
    return new Axis(caption, symbol, unit, scale, true, fromZero);
  }

  /** The same axis over the data's own range. */
  public Axis fitted() {
    return new Axis(caption, symbol, unit, scale, reversed, false);
  }
}
