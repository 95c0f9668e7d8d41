package org.gruntlab.methods.frozen.compression;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.compression.Compression;
import org.gruntlab.methods.soil.compression.LoadStep;

/**
 * A specimen's steps before and after it thaws. Thawed strains count from the frozen settlement, on
 * the height that it left.
 */
record Thaw(Compression compression, List<LoadStep> frozen, List<LoadStep> thawed) {
  private static final Terms TERMS = Ring.TERMS;

  /** Of the soil at a reading. */
  enum State implements Choice {
    FROZEN,
    THAWED
  }

  static final ChoiceField<State> STATE = TERMS.choice("state", State.class).usual();

  private static final Formula HEIGHT = new Formula("(6.20)", Basis.RESTORED, "h_1", "h − Δh_g");
  private static final Formula STRAIN =
      new Formula("(6.20)", Basis.RESTORED, "ε_th", "(Δh − Δh_g)/h_1");

  /**
   * Splits the steps by their state.
   *
   * @throws Refusal unless a frozen step comes first, and nothing frozen follows a thawed one
   */
  static Thaw of(Sheet sheet, Compression read) {
    List<LoadStep> steps = Ring.loading(read);
    int count = (int) steps.stream().takeWhile(step -> !isThawed(step)).count();
    if (count == 0) {
      throw new Refusal(Ring.CLAUSE, TERMS.text("no-frozen"), steps.getFirst().address());
    }
    steps.stream()
        .skip(count)
        .filter(step -> !isThawed(step))
        .findFirst()
        .ifPresent(
            step -> {
              throw new Refusal(Ring.CLAUSE, TERMS.text("refrozen", step), step.address());
            });
    Value before = steps.get(count - 1).settlement().as("Δh_g", MM);
    Value initial = sheet.get(SpecimenFields.HEIGHT);
    Value height = HEIGHT.gives(initial.in(MM) - before.in(MM), MM, initial, before);
    Compression compression =
        read.withStrains(
            (step, reading) ->
                isThawed(step)
                    ? STRAIN.gives(
                        (reading.settlement().in(MM) - before.in(MM)) / height.in(MM),
                        ONE,
                        reading.settlement(),
                        before,
                        height)
                    : reading.strain());
    List<LoadStep> loaded = compression.loaded();
    return new Thaw(compression, loaded.subList(0, count), loaded.subList(count, loaded.size()));
  }

  static boolean isThawed(LoadStep step) {
    return step.state(STATE).equals(Optional.of(State.THAWED));
  }

  /** A step with its state, since thawing keeps the pressure. */
  static Text name(LoadStep step) {
    return step.text().plus(", ", STATE.captionOf(isThawed(step) ? State.THAWED : State.FROZEN));
  }
}
