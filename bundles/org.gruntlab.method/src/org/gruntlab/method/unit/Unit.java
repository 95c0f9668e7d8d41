package org.gruntlab.method.unit;

import java.util.Optional;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/**
 * A unit of measure.
 *
 * @param id the spelling in sheets and JSON, such as {@code kgf/cm2}
 * @param text the spelling in print, such as {@code kgf/cm²}; empty for a plain number
 * @param size its size in SI base units, with temperature in °C and angles in degrees
 */
public record Unit(String id, Text text, Dimension dimension, double size) implements Printable {
  /**
   * Reads a unit in Latin or Russian letters: {@code kN*m2}, {@code кгс/см²}, {@code 1/MPa}. Letter
   * case matters only where it tells two units apart.
   */
  public static Optional<Unit> parse(String spelling) {
    return UnitParser.parse(spelling);
  }

  /**
   * The unit of a spelling known to be right.
   *
   * @throws IllegalArgumentException if there is no such unit
   */
  public static Unit of(String spelling) {
    return parse(spelling)
        .orElseThrow(() -> new IllegalArgumentException("Unknown unit " + spelling));
  }

  /** Whether values convert between the two units. */
  public boolean measuresAs(Unit other) {
    return dimension == other.dimension || dimension.equals(other.dimension);
  }

  /** So many of this unit. */
  public Quantity of(double amount) {
    return new Quantity(amount, this);
  }

  /**
   * Expresses an amount of this unit in another.
   *
   * @throws IllegalArgumentException if the dimensions differ
   */
  public double convert(double amount, Unit target) {
    if (this == target || id.equals(target.id)) {
      return amount;
    }
    if (!measuresAs(target)) {
      throw new IllegalArgumentException("Cannot express " + id + " in " + target.id);
    }
    return amount * size / target.size;
  }

  @Override
  public String toString() {
    return id;
  }
}
