package org.gruntlab.methods.mine.common;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;

/** Broken rock takes more room, and pushes the contour in: (92) to (96). */
public record Loosening(Value gain) {
  private static final Terms TERMS = Source.TERMS;

  public static final NumberField CRACK = TERMS.number("crack_opening", "Δd", MM).notNegative();
  public static final NumberField BLOCK = TERMS.number("block_volume", "v", Measures.M3).positive();

  public static final Output.Numeric GAIN_RESULT =
      TERMS.output("volume_gain", "ε", PERCENT, Rounding.decimals(2));
  public static final Output.Numeric RESULT = Measures.displacement(TERMS, "U_l", "U_l");

  private static final Formula GAIN = new Formula("(92)", Basis.RESTORED, "ε", "6·Δd/v^(1/3)");

  public static Loosening read(Sheet sheet) {
    Value crack = sheet.get(CRACK);
    Value block = sheet.get(BLOCK);
    return new Loosening(
        GAIN.gives(
            600 * crack.in(METRE) / Math.cbrt(block.in(Measures.M3)), PERCENT, crack, block));
  }

  /** In metres, as are the radii. Where the working closes, it is the radius. */
  public double displacement(double radius, double zone) {
    double left = radius * radius - (zone * zone - radius * radius) * gain.in(ONE);
    return radius - Math.sqrt(Math.max(0, left));
  }

  public Value displacement(Value radius, Value zone, String symbol) {
    double metres = displacement(radius.in(METRE), zone.in(METRE));
    if (metres >= radius.in(METRE)) {
      throw new Refusal("(96)", TERMS.text("closes", zone), Address.of(CRACK));
    }
    return new Formula(
            "(96)",
            Basis.RESTORED,
            symbol,
            "R_0 − √(R_0² − (%s² − R_0²)·ε)".formatted(zone.symbol()))
        .gives(1000 * metres, MM, radius, zone, gain);
  }
}
