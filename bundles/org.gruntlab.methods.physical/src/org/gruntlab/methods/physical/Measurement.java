package org.gruntlab.methods.physical;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;

/**
 * A measured property.
 *
 * @param parallels empty where the sheet gives only the finished value
 * @param place where it was entered
 */
record Measurement(Property property, Value value, List<Value> parallels, Address place) {
  private static final Terms TERMS = PhysicalInputs.TERMS;

  /** A finished value written beside its weighings may be rounded by about this share. */
  private static final double AGREEMENT = 0.01;

  /** Weighings are the raw readings, so they win over a finished value. */
  static Optional<Measurement> read(Property property, Sheet sheet, OutcomeBuilder out) {
    NumberField field = property.field();
    List<Value> parallels =
        sheet.rows(property.table()).stream()
            .filter(row -> row.has(field) || isWeighed(property, row))
            .map(row -> valueOf(property, row, out))
            .toList();
    if (parallels.isEmpty()) {
      return sheet
          .find(field)
          .map(value -> new Measurement(property, value, parallels, Address.of(field)));
    }

    Value mean =
        new Formula(Weighing.CLAUSE, Basis.RECALLED, field.symbol(), TERMS.text("formula.mean"))
            .gives(
                parallels.stream()
                    .mapToDouble(value -> value.in(field.unit()))
                    .average()
                    .orElseThrow(),
                field.unit(),
                parallels);
    compare(sheet, field, mean, out);
    return Optional.of(new Measurement(property, mean, parallels, Address.of(property.table())));
  }

  /** Warns where a finished value was entered too, and is not the computed one. */
  static void compare(Cells cells, NumberField field, Value computed, OutcomeBuilder out) {
    cells
        .find(field)
        .filter(
            stated -> !Limits.near(stated.in(field.unit()), computed.in(field.unit()), AGREEMENT))
        .ifPresent(
            stated ->
                out.add(
                    Finding.warning(
                            "",
                            TERMS.text(
                                "differs",
                                field,
                                stated,
                                computed.quantity().to(stated.quantity().unit())))
                        .at(cells.address(field))));
  }

  /** The greatest parallel less the least. */
  Quantity spread() {
    Unit unit = property.field().unit();
    DoubleSummaryStatistics all =
        parallels.stream().mapToDouble(parallel -> parallel.in(unit)).summaryStatistics();
    return unit.of(all.getMax() - all.getMin());
  }

  private static boolean isWeighed(Property property, Row row) {
    return property.weighing().columns().stream().anyMatch(row::has);
  }

  private static Value valueOf(Property property, Row row, OutcomeBuilder out) {
    NumberField field = property.field();
    if (!isWeighed(property, row)) {
      return row.get(field);
    }
    Value value = property.weighing().of(row, field.symbol());
    if (!field.range().contains(value.in(field.unit()))) {
      throw new Refusal(
          Weighing.CLAUSE, TERMS.text("masses.impossible", field, value), row.address());
    }
    compare(row, field, value, out);
    return value;
  }
}
