package org.gruntlab.methods.statistics;

import static org.gruntlab.methods.statistics.StatisticsInputs.CRITERION;
import static org.gruntlab.methods.statistics.StatisticsInputs.DISTRIBUTION;
import static org.gruntlab.methods.statistics.StatisticsInputs.PROPERTY;
import static org.gruntlab.methods.statistics.StatisticsInputs.SIDE;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.statistics.StatisticsInputs.Distribution;
import org.gruntlab.methods.statistics.StatisticsInputs.Property;
import org.gruntlab.methods.statistics.StatisticsInputs.Side;

/** The statistics of the table {@code values}. */
record OneQuantity(Variable variable, Sheet sheet, OutcomeBuilder out) {
  private static final double LOGNORMAL_ABOVE = 0.4;

  void compute() {
    Unit unit = variable.quantity().unit();
    boolean lognormal = sheet.is(DISTRIBUTION, Distribution.LOGNORMAL);
    Screening series =
        new Screening(
            read(lognormal),
            Screening.fromMean(
                member ->
                    lognormal ? Math.log10(member.value(0).in(unit)) : member.value(0).in(unit),
                sheet.get(CRITERION)),
            sheet,
            out);
    Moments.Traced moments = Moments.of(series.kept(), 0, unit).traced();
    Optional<Lognormal> law =
        lognormal && series.isEnough()
            ? Optional.of(Lognormal.of(moments.plain()))
            : Optional.empty();
    Value normative = law.map(Lognormal::normative).orElse(moments.mean());
    out.result(variable.normative(), normative);
    giveScatter(moments);
    if (series.isEnough()) {
      Side side = sheet.get(SIDE);
      for (Confidence level : Confidence.values()) {
        Design design =
            law.map(known -> known.design(side, level))
                .orElseGet(() -> Design.of(moments, side, level));
        out.result(variable.design(level), design.value());
        design.factor().ifPresent(factor -> out.result(Variable.reliability(level), factor));
      }
    }
    Optional<Property> property = sheet.find(PROPERTY);
    if (!lognormal
        && !property.equals(Optional.of(Property.OTHER))
        && series.isEnough()
        && moments.plain().variation().orElse(0) > LOGNORMAL_ABOVE) {
      out.add(Finding.info("", TERMS.text("try-lognormal")).at(Address.of(DISTRIBUTION)));
    }
    out.add(series.table(variable.column()));
    new Scatter(series, 0, variable.column()).judge(property, normative, out);
  }

  private void giveScatter(Moments.Traced moments) {
    Comparator<Value> bySize =
        Comparator.comparingDouble(value -> value.in(moments.plain().unit()));
    out.result(variable.least(), Collections.min(moments.plain().values(), bySize));
    out.result(variable.greatest(), Collections.max(moments.plain().values(), bySize));
    moments.deviation().ifPresent(deviation -> out.result(variable.deviation(), deviation));
    moments.variation().ifPresent(variation -> out.result(Variable.VARIATION, variation));
  }

  private List<Determination> read(boolean lognormal) {
    NumberField input = variable.input();
    List<Determination> members = new ArrayList<>();
    for (Row row : sheet.requireRows(variable.table())) {
      Determination member = Determination.of(row, row.find(input).stream().toList());
      if (member.values().isEmpty()) {
        out.add(Finding.warning("", TERMS.text("no-value", member.label())).at(row.address(input)));
      } else if (lognormal && !member.excluded() && member.value(0).quantity().amount() <= 0) {
        throw new Refusal("", TERMS.text("not-positive", member.value(0)), row.address(input));
      }
      members.add(member);
    }
    return members;
  }
}
