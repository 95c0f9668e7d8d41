package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.MINUTE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.compression.LoadStep;

/** Where the operator's overrides of one step's constructions are kept. */
public final class Picks {
  private final Optional<? extends Cells> cells;
  private final Function<NumberField, Handle.Target> target;

  private Picks(Optional<? extends Cells> cells, Function<NumberField, Handle.Target> target) {
    this.cells = cells;
    this.target = target;
  }

  /** In the sheet's fields. */
  static Picks of(Sheet sheet) {
    return new Picks(Optional.of(sheet), Handle.InField::new);
  }

  /**
   * In the step's row of {@link ConsolidationFields#CONSTRUCTIONS}; the last, if it has several.
   */
  public static Picks of(Sheet sheet, LoadStep step) {
    String label = Integer.toString(step.number());
    Table table = ConsolidationFields.CONSTRUCTIONS;
    return new Picks(
        Optional.ofNullable(sheet.groups(table, ConsolidationFields.STEP).get(label))
            .map(List::getLast),
        field -> new Handle.InRow(table, ConsolidationFields.STEP, label, field));
  }

  /** Warns of rows of overrides that none of these steps takes. */
  public static void warnOfStrangers(
      Sheet sheet, List<StepConsolidation> steps, OutcomeBuilder out) {
    Set<String> known =
        steps.stream()
            .map(step -> Integer.toString(step.curve().step().number()))
            .collect(Collectors.toSet());
    sheet
        .groups(ConsolidationFields.CONSTRUCTIONS, ConsolidationFields.STEP)
        .forEach(
            (label, rows) -> {
              if (!known.contains(label)) {
                out.add(
                    Finding.warning(
                            "", ConsolidationFields.TERMS.text("no-such-step", Text.of(label)))
                        .at(rows.getFirst().address(ConsolidationFields.STEP)));
              }
            });
  }

  /** The override in minutes; its use is put on record. */
  OptionalDouble minutes(NumberField field, LoadStep step, OutcomeBuilder out) {
    Optional<Value> given = cells.flatMap(own -> own.find(field));
    given.ifPresent(
        time ->
            out.add(
                Finding.info(
                        "",
                        ConsolidationFields.TERMS.text("overridden", step, field.caption(), time))
                    .at(cells.orElseThrow().address(field))));
    return given.stream().mapToDouble(time -> time.in(MINUTE)).findFirst();
  }

  Handle handle(NumberField field, Point point) {
    return new Handle(field.caption(), point, true, target.apply(field));
  }
}
