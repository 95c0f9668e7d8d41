package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;

/** The undrained shear strength of a UU test (5.3.7.4). */
final class UndrainedStrength {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  static final Output.Numeric RESULT = TERMS.output("cu", "c_u", MPA, Rounding.decimals(3));
  private static final Formula SPECIMEN =
      new Formula("(5.17)", Basis.RESTORED, "c_u", "(σ_1f − σ_3f)/2");
  private static final Formula MEAN = new Formula("5.3.7.4", Basis.RULING, "c_u", "Σc_u,i/n");

  /** Saturated specimens of one soil do not differ from their mean by more than this share. */
  private static final double SPREAD = 0.25;

  private UndrainedStrength() {}

  static Value of(Failure failure) {
    Reading state = failure.state();
    return SPECIMEN.gives(
        state.q() / 2, MPA, state.vertical().as("σ_1f", MPA), state.cell().as("σ_3f", MPA));
  }

  /** Reports the strength of the one specimen, or the mean of several. */
  static Value report(List<Failure> failures, OutcomeBuilder out) {
    List<Value> each =
        IntStream.range(0, failures.size())
            .mapToObj(i -> of(failures.get(i)).as("c_u," + (i + 1), MPA))
            .toList();
    DoubleSummaryStatistics all =
        each.stream().mapToDouble(value -> value.in(MPA)).summaryStatistics();
    Value strength = each.size() == 1 ? each.getFirst() : MEAN.gives(all.getAverage(), MPA, each);
    out.result(RESULT, strength);
    if (each.size() > 1) {
      boolean alike =
          Limits.near(all.getMin(), all.getAverage(), SPREAD)
              && Limits.near(all.getMax(), all.getAverage(), SPREAD);
      Text mean =
          TERMS.text(
              "cu-mean",
              Text.of(each.size()),
              MPA.of(all.getMin()).text(RESULT.rounding()),
              MPA.of(all.getMax()).text(RESULT.rounding()));
      out.add(
          (alike
                  ? Finding.info("5.3.7.4", mean)
                  : Finding.warning("5.3.7.4", mean.plus(". ", TERMS.text("cu-spread"))))
              .at(Address.of(TriaxialInputs.READINGS)));
    }
    return strength;
  }
}
