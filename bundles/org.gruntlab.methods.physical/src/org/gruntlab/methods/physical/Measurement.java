package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.G_PER_CM3;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/**
 * A measured property.
 *
 * @param parallels empty where the sheet gives only the finished value
 * @param place where it was entered
 */
record Measurement(Property property, Value value, List<Parallel> parallels, Address place) {
  private static final Terms TERMS = PhysicalInputs.TERMS;

  /** A finished value written beside its weighings may be rounded by about this share. */
  private static final double AGREEMENT = 0.01;

  /** One determination. */
  record Parallel(Row row, Value value) {}

  /** Weighings are the raw readings, so they win over a finished value. */
  static Optional<Measurement> read(Property property, Sheet sheet, OutcomeBuilder out) {
    NumberField field = property.field();
    List<Parallel> parallels =
        sheet.rows(property.table()).stream()
            .filter(row -> row.has(field) || isWeighed(property, row))
            .map(row -> new Parallel(row, valueOf(property, row, out)))
            .toList();
    if (parallels.isEmpty()) {
      return sheet
          .find(field)
          .map(value -> new Measurement(property, value, parallels, Address.of(field)));
    }
    List<Value> values = parallels.stream().map(Parallel::value).toList();
    Value mean =
        new Formula(Weighing.CLAUSE, Basis.RECALLED, field.symbol(), TERMS.text("formula.mean"))
            .gives(
                values.stream()
                    .mapToDouble(value -> value.in(field.unit()))
                    .average()
                    .orElseThrow(),
                field.unit(),
                values);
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
        parallels.stream().mapToDouble(parallel -> parallel.value().in(unit)).summaryStatistics();
    return unit.of(all.getMax() - all.getMin());
  }

  /** The weighings with the value of each row. */
  DerivedTable table() {
    List<NumberField> used =
        property.weighing().columns().stream()
            .filter(column -> parallels.stream().anyMatch(parallel -> parallel.row().has(column)))
            .toList();
    Output.Verbal container = TERMS.verbal("container");
    Output.Numeric found = column(property.field(), Rounding.significant(4));
    List<Output> columns = new ArrayList<>(List.of(container));
    used.forEach(field -> columns.add(column(field, Rounding.decimals(2))));
    columns.add(found);
    DerivedTable.Builder table =
        new DerivedTable.Builder(property.table().key(), property.table().caption(), columns);
    for (Parallel parallel : parallels) {
      Row row = parallel.row();
      DerivedTable.Line line =
          table
              .line(row)
              .set(container, row.find(PhysicalInputs.CONTAINER))
              .set(found, parallel.value());
      used.forEach(field -> line.set(column(field, Rounding.decimals(2)), row.find(field)));
    }
    return table.build();
  }

  private static Output.Numeric column(NumberField field, Rounding rounding) {
    return new Output.Numeric(
        field.key(),
        field.caption(),
        field.symbol(),
        field.unit(),
        field.unit().equals(G_PER_CM3) ? Rounding.decimals(3) : rounding);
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
