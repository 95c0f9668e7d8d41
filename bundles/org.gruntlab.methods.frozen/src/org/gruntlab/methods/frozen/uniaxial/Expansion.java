package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The lateral ratio, from the strains at the ends of the stages before non-decaying creep (Ф.7).
 */
record Expansion(List<End> ends, Value ratio) {
  private static final Terms TERMS = ColumnInputs.TERMS;

  static final Output.Numeric RATIO = TERMS.output("nu", "ν", ONE, Rounding.decimals(2));
  private static final Formula FORMULA = new Formula("(Ф.10)", Basis.READ, "ν", "Σ(ε·ε_x)/Σε²");

  /** The end of a stage. */
  record End(Row row, Value axial, Value lateral) {}

  /** Nothing if the widening was not measured at all. */
  static Optional<Expansion> of(Column column, OutcomeBuilder out) {
    List<End> ends =
        column.beforeCreep().stream()
            .map(Column.Step::last)
            .flatMap(
                last ->
                    column
                        .lateralStrain(last)
                        .map(lateral -> new End(last.row(), column.strain(last), lateral))
                        .stream())
            .toList();
    if (column.staged().entries().stream()
        .allMatch(entry -> column.widening(entry.moment()).isEmpty())) {
      return Optional.empty();
    }
    if (ends.size() < 2) {
      throw new Refusal("Ф.7", TERMS.text("few-ends"), Address.of(ColumnInputs.READINGS));
    }
    SimpleRegression line = new SimpleRegression(false);
    ends.forEach(end -> line.addData(end.axial().in(ONE), end.lateral().in(ONE)));
    Value ratio =
        FORMULA.gives(
            line.getSlope(),
            ONE,
            ends.stream().flatMap(end -> Stream.of(end.axial(), end.lateral())).toList());
    Address place = ends.getLast().row().address();
    if (ratio.in(ONE) < 0) {
      throw new Refusal("Ф.7", TERMS.text("narrows"), place);
    }
    if (!ratio.atMost(ONE.of(0.5))) {
      out.add(Finding.warning("Ф.7", TERMS.text("dilates", ratio)).at(place));
    }
    return Optional.of(new Expansion(ends, ratio));
  }
}
