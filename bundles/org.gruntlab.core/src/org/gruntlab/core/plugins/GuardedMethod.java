package org.gruntlab.core.plugins;

import java.util.List;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.OutcomeBuilder;

/** A plugin's method, whose faults become findings. */
public final class GuardedMethod implements Method {
  private final Method method;
  private final Guard guard;
  private final Declaration declaration;

  /** Takes the declaration that the method has already given. */
  public GuardedMethod(Method method, Declaration own, Guard guard) {
    this.method = method;
    this.guard = guard;
    declaration =
        new Declaration(
            own.id(),
            own.version(),
            own.name(),
            own.standard(),
            own.sections().stream()
                .map(
                    section ->
                        new Declaration.Section(section.caption(), guarded(section.fields())))
                .toList(),
            own.tables().stream()
                .map(
                    table ->
                        new Table(
                            table.key(),
                            table.caption(),
                            guarded(table.columns()),
                            guarded(table.applies()),
                            table.calibration()))
                .toList(),
            own.results(),
            own.rules().stream().map(rule -> rule.when(guarded(rule.applies()))).toList());
  }

  @Override
  public Declaration declaration() {
    return declaration;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    method.compute(sheet, out);
  }

  @Override
  public Outcome run(Sheet sheet) {
    try {
      return guard.call(rows(sheet), () -> method.run(sheet));
    } catch (Guard.Failure failure) {
      return Outcome.of(List.of(Finding.error("", failure.text())));
    }
  }

  private List<Field> guarded(List<Field> fields) {
    return fields.stream()
        .<Field>map(
            field -> {
              Condition applies = guarded(field.usage().applies());
              return switch (field) {
                case NumberField number -> number.when(applies);
                case ChoiceField<?> choice -> choice.when(applies);
                case TextField text -> text.when(applies);
              };
            })
        .toList();
  }

  /** A condition that fails hides nothing. */
  private Condition guarded(Condition condition) {
    return condition == Condition.ALWAYS
        ? condition
        : sheet -> guard.callOr(true, rows(sheet), () -> condition.holdsFor(sheet));
  }

  private long rows(Sheet sheet) {
    return declaration.tables().stream().mapToLong(table -> sheet.rows(table).size()).sum();
  }
}
