package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.frozen.creep.Creep;
import org.gruntlab.methods.frozen.creep.LoadStage;

/** The long-term strength, from the stage before the first of non-decaying creep (6.3.7.3). */
final class LongTermStrength {
  private static final Terms TERMS = ColumnInputs.TERMS;
  private static final String CLAUSE = "6.3.7.3";

  static final Output.Numeric STRENGTH = TERMS.output("R_c", "R_c", MPA, Rounding.decimals(3));
  private static final Formula FORMULA =
      new Formula("(6.18)", Basis.READ, "R_c", TERMS.text("formula.long-term"));

  private LongTermStrength() {}

  static Value of(Column column, OutcomeBuilder out) {
    List<Column.Step> steps = column.steps();
    List<Column.Step> before = column.beforeCreep();
    if (before.size() == steps.size()) {
      throw new Refusal(CLAUSE, TERMS.text("never-creeps"), steps.getLast().stage().place());
    }
    LoadStage creeping = steps.get(before.size()).stage();
    if (before.isEmpty()) {
      throw new Refusal(CLAUSE, TERMS.text("first-creeps"), creeping.place());
    }
    LoadStage previous = before.getLast().stage();
    if (previous.kind() == Creep.UNFINISHED) {
      throw new Refusal(CLAUSE, TERMS.text("previous-unfinished", previous), previous.place());
    }
    if (creeping.ruled().isEmpty()) {
      out.add(
          Finding.info("6.3.5.8", TERMS.text("confirm", creeping, ColumnInputs.STAGES.caption()))
              .at(creeping.place()));
    }
    steps.stream()
        .skip(before.size())
        .map(Column.Step::stage)
        .filter(stage -> stage.kind() == Creep.STABLE || stage.kind() == Creep.DECAYING)
        .findFirst()
        .ifPresent(
            stage ->
                out.add(
                    Finding.warning(CLAUSE, TERMS.text("decays-again", stage, creeping))
                        .at(stage.place())));
    Value stress = before.getLast().stress().as("σ_(k−1)", MPA);
    return FORMULA.gives(0.6 * stress.in(MPA), MPA, stress);
  }
}
