package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;

/** The checks of strength and rigidity, and the verdict on those that were asked for. */
final class Checks {
  private static final Terms TERMS = BeamInputs.TERMS;
  private static final Formula STRESS = new Formula("", Basis.BEYOND_STANDARD, "σ_max", "M_max/W");
  private static final Unit CUBIC_METRE = Unit.of("m3");

  private final Sheet sheet;
  private final OutcomeBuilder out;
  private final List<Ground> grounds = new ArrayList<>();
  private final List<Text> statements = new ArrayList<>();
  private boolean failed;

  Checks(Sheet sheet, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
  }

  void strength(Value moment) {
    if (sheet.has(BeamInputs.SECTION_MODULUS) || sheet.has(BeamInputs.ALLOWED_STRESS)) {
      Value modulus = sheet.get(BeamInputs.SECTION_MODULUS);
      Value stress =
          STRESS.gives(
              KPA.convert(moment.in(BeamInputs.KN_M) / modulus.in(CUBIC_METRE), MPA),
              MPA,
              moment,
              modulus);
      out.result(BeamResults.STRESS, stress);
      compare(BeamInputs.STRENGTH, BeamResults.STRESS, stress, BeamInputs.ALLOWED_STRESS);
    }
  }

  void rigidity(Value deflection) {
    compare(BeamInputs.RIGIDITY, BeamResults.V_MAX, deflection, BeamInputs.ALLOWED_DEFLECTION);
  }

  /** A beam passes only if every limit that was entered could be checked. */
  void conclude() {
    long asked =
        Stream.of(BeamInputs.ALLOWED_STRESS, BeamInputs.ALLOWED_DEFLECTION)
            .filter(sheet::has)
            .count();
    if (failed || asked > 0 && grounds.size() == asked) {
      out.result(
          BeamResults.VERDICT, failed ? "fails" : "holds", Text.join("; ", statements), grounds);
    }
  }

  private void compare(Rule rule, Output.Numeric output, Value value, NumberField field) {
    sheet
        .find(field)
        .ifPresent(
            limit -> {
              boolean holds = value.atMost(limit);
              out.rule(rule).atMost(output.caption(), value, limit, sheet.address(field));
              failed |= !holds;
              statements.add(TERMS.text(field.key() + (holds ? ".holds" : ".fails")));
              grounds.add(
                  new Ground(
                      "",
                      Basis.BEYOND_STANDARD,
                      Text.of(output.symbol() + (holds ? " ≤ " : " > ") + field.symbol()),
                      List.of(value, limit)));
            });
  }
}
