package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.stream.Stream;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;

/** Reads the handbook's tables for one stress. Nothing is extrapolated. */
record Lookup(Sheet sheet, Stress stress, String table, NumberField sought) {
  private static final Terms TERMS = FatigueInputs.TERMS;

  /** The part's material, which must be a steel. */
  Material steel() {
    Material material = sheet.get(FatigueInputs.MATERIAL);
    if (!material.isSteel()) {
      throw refusal("steel-only", FatigueInputs.MATERIAL);
    }
    return material;
  }

  /** Refuses tension and compression, for a table that was made in bending and torsion. */
  void requireBendingOrTorsion() {
    if (stress == Stress.NORMAL && sheet.is(FatigueInputs.LOADING, FatigueInputs.Loading.AXIAL)) {
      throw refusal("not-axial", FatigueInputs.LOADING);
    }
  }

  /** Interpolates a row at a field's value; the arguments are in the field's unit. */
  double along(NumberField argument, double[] arguments, double... row) {
    Value value = sheet.get(argument);
    Unit unit = argument.unit();
    return Polyline.of(arguments, row)
        .yAt(value.in(unit))
        .orElseThrow(
            () ->
                new Refusal(
                    clause(),
                    TERMS.text(
                        "off-table",
                        argument,
                        value,
                        Text.of(table),
                        unit.of(arguments[0]),
                        unit.of(arguments[arguments.length - 1]),
                        sought),
                    sheet.address(argument)));
  }

  /** The sought factor, traced to a row of the table and to the arguments. */
  Value gives(double amount, Basis basis, Printable row, NumberField... arguments) {
    return new Formula(
            clause(), basis, sought.symbol(), TERMS.text("formula.table", Text.of(table), row))
        .gives(amount, ONE, Stream.of(arguments).map(sheet::get).toList());
  }

  /** The table has nothing for this part, because of what a field holds. */
  Refusal refusal(String reason, Field cause) {
    return new Refusal(clause(), TERMS.text(reason, Text.of(table), sought), sheet.address(cause));
  }

  /** The section of the handbook that holds the table. */
  private String clause() {
    return switch (table) {
      case "6.3" -> "6.4.2";
      case "6.5" -> "6.4.3";
      case "6.10", "6.11" -> "6.4.7";
      default -> "6.4.4";
    };
  }
}
