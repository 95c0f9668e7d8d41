package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.strength.common.UnusedInputs;

/** Reads a scheme, and refuses one that has no single meaning. */
final class SchemeReader {
  private static final Terms TERMS = BeamInputs.TERMS;

  /** With more of either, the powers of the method of initial parameters lose too many digits. */
  private static final int MOST_SUPPORTS_OR_HINGES = 40;

  /** Two supports or two hinges nearer than this share of the length are at one place. */
  private static final double LEAST_GAP = 1e-3;

  private final Sheet sheet;
  private final OutcomeBuilder out;
  private final Value length;

  SchemeReader(Sheet sheet, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
    length = metres(sheet.get(BeamInputs.LENGTH), "l");
  }

  Scheme read() {
    requireApart(BeamInputs.SUPPORTS);
    requireApart(BeamInputs.HINGES);
    List<Support> supports = sheet.rows(BeamInputs.SUPPORTS).stream().map(this::support).toList();
    List<Load> loads = new ArrayList<>();
    sheet
        .rows(BeamInputs.FORCES)
        .forEach(row -> loads.add(concentrated(row, "b", Effect.SHEAR, BeamInputs.FORCE)));
    sheet
        .rows(BeamInputs.COUPLES)
        .forEach(row -> loads.add(concentrated(row, "a", Effect.MOMENT, BeamInputs.COUPLE)));
    sheet.rows(BeamInputs.DISTRIBUTED).forEach(row -> loads.add(distributed(row)));
    if (loads.isEmpty() && supports.stream().allMatch(support -> support.settlement().isEmpty())) {
      throw new Refusal("", TERMS.text("no-loads"), Address.of(BeamInputs.FORCES));
    }
    noteDirection(loads);
    return new Scheme(
        length,
        supports,
        sheet.rows(BeamInputs.HINGES).stream().map(row -> hinge(row, supports)).toList(),
        loads);
  }

  /** A place on the beam. */
  Value place(Cells cells, NumberField field, String symbol) {
    Value place = metres(cells.get(field), symbol);
    if (place.in(METRE) < 0 || place.in(METRE) > length.in(METRE)) {
      throw new Refusal("", TERMS.text("off-beam", field, place, length), cells.address(field));
    }
    return place;
  }

  private void requireApart(Table table) {
    List<Row> rows = sheet.rows(table);
    if (rows.size() > MOST_SUPPORTS_OR_HINGES) {
      throw new Refusal(
          "",
          TERMS.text("too-many", table.caption(), Text.of(MOST_SUPPORTS_OR_HINGES)),
          Address.of(table));
    }
    ToDoubleFunction<Row> x = row -> place(row, BeamInputs.X, "x").in(METRE);
    List<Row> ordered = rows.stream().sorted(Comparator.comparingDouble(x)).toList();
    Quantity gap = METRE.of(LEAST_GAP * length.in(METRE));
    for (int i = 1; i < ordered.size(); i++) {
      Row row = ordered.get(i);
      if (!METRE.of(x.applyAsDouble(row) - x.applyAsDouble(ordered.get(i - 1))).atLeast(gap)) {
        throw new Refusal(
            "",
            TERMS.text("too-near", table.caption(), row.get(BeamInputs.X), gap),
            row.address(BeamInputs.X));
      }
    }
  }

  private Support support(Row row) {
    BeamInputs.Kind kind = row.get(BeamInputs.KIND);
    Optional<Value> spring =
        kind == BeamInputs.Kind.SPRING
            ? Optional.of(row.get(BeamInputs.SPRING).as(numbered("c_s,", row), BeamInputs.KN_PER_M))
            : Optional.empty();
    Optional<Value> settlement =
        row.find(BeamInputs.SETTLEMENT)
            .filter(any -> kind != BeamInputs.Kind.GUIDE)
            .map(value -> value.as(numbered("s_", row), MM));
    UnusedInputs.report(
        row,
        List.of(BeamInputs.SPRING, BeamInputs.SETTLEMENT),
        Stream.concat(spring.stream(), settlement.stream()).toList(),
        out);
    return new Support(
        row,
        kind,
        place(row, BeamInputs.X, numbered("x_", row)),
        spring,
        settlement.filter(value -> value.in(MM) != 0));
  }

  private Value hinge(Row row, List<Support> supports) {
    Value place = place(row, BeamInputs.X, numbered("x_h,", row));
    double x = place.in(METRE);
    if (x == 0 || x == length.in(METRE)) {
      throw new Refusal("", TERMS.text("hinge-at-end"), row.address(BeamInputs.X));
    }
    boolean held =
        supports.stream()
            .flatMap(support -> support.restraints().stream())
            .anyMatch(restraint -> !restraint.isForce() && restraint.support().x() == x);
    if (held
        || sheet.rows(BeamInputs.COUPLES).stream()
            .anyMatch(couple -> place(couple, BeamInputs.X, "a").in(METRE) == x)) {
      throw new Refusal("", TERMS.text("couple-at-hinge", place), row.address(BeamInputs.X));
    }
    return place;
  }

  private Load concentrated(Row row, String placeSymbol, Effect effect, NumberField size) {
    return new Load.Concentrated(
        place(row, BeamInputs.X, numbered(placeSymbol + "_", row)),
        effect,
        row.get(size).as(numbered(size.symbol() + "_", row), effect.unit()));
  }

  private Load distributed(Row row) {
    Value from = place(row, BeamInputs.FROM, numbered("c_", row));
    Value to = place(row, BeamInputs.TO, numbered("d_", row));
    if (from.atLeast(to)) {
      throw new Refusal("", TERMS.text("backwards", from, to), row.address(BeamInputs.TO));
    }
    Value start = row.get(BeamInputs.LOAD).as(numbered("q_", row), BeamInputs.KN_PER_M);
    return new Load.Distributed(
        from,
        to,
        start,
        row.find(BeamInputs.END_LOAD)
            .map(end -> end.as(numbered("q′_", row), BeamInputs.KN_PER_M))
            .orElse(start));
  }

  /** Weights entered as positive numbers are the commonest slip. */
  private void noteDirection(List<Load> loads) {
    DoubleSummaryStatistics forces =
        loads.stream()
            .flatMap(load -> load.terms().stream())
            .filter(term -> term.effect() == Effect.SHEAR || term.effect() == Effect.LOAD)
            .mapToDouble(term -> term.size().quantity().amount())
            .summaryStatistics();
    if (forces.getMin() >= 0 && forces.getMax() > 0) {
      out.add(Finding.info("", TERMS.text("upwards")));
    }
  }

  private static String numbered(String symbol, Row row) {
    return symbol + (row.address().row() + 1);
  }

  /** Rounded, so that 70 cm and 0.7 m are the very same place. */
  private static Value metres(Value value, String symbol) {
    return new Value(
        symbol, METRE.of(Rounding.asGiven().round(value.in(METRE)).doubleValue()), value.origin());
  }
}
