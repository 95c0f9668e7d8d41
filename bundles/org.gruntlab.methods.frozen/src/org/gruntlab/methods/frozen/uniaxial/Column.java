package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Moment;
import org.gruntlab.methods.frozen.creep.StageReader;
import org.gruntlab.methods.frozen.creep.Staged;
import org.gruntlab.methods.frozen.creep.Travel;

/** The specimen of a creep test, with its load stages. */
final class Column {
  private static final Terms TERMS = ColumnInputs.TERMS;
  private static final Travel.Columns AXIAL =
      new Travel.Columns("6.3.5.7", ColumnInputs.SHORTENING, ColumnInputs.AXIAL_GAUGES);
  private static final Travel.Columns LATERAL =
      new Travel.Columns("6.3.5.7", ColumnInputs.WIDENING, ColumnInputs.LATERAL_GAUGES);

  private static final Formula STRAIN = new Formula("Ф.1", Basis.READ, "ε", "Δh/h");
  private static final Formula LATERAL_STRAIN = new Formula("Ф.7", Basis.READ, "ε_x", "Δd/d_0");
  private static final Formula FROM_RADIUS = new Formula("Ф.7", Basis.RULING, "Δd", "2·Δr");
  private static final Formula MEASURED = new Formula("6.3.5.5", Basis.READ, "d", "d_0 + Δd");
  private static final Formula ESTIMATED =
      new Formula("(6.13)", Basis.RULING, "d", TERMS.text("formula.diameter"));
  private static final Formula BY_STEP =
      new Formula("(6.10)", Basis.RULING, "σ", TERMS.text("formula.step"));

  private final Sheet sheet;
  private final Value height;
  private final Staged staged;
  private final Travel lateral;
  private final List<Step> steps = new ArrayList<>();

  /** A stage with the stress that it holds. */
  record Step(LoadStage stage, Value stress) {
    Moment last() {
      return stage.course().last();
    }
  }

  Column(Sheet sheet, OutcomeBuilder out) {
    this.sheet = sheet;
    List<Row> rows = sheet.requireRows(ColumnInputs.READINGS);
    height = sheet.get(SpecimenFields.HEIGHT);
    staged =
        new StageReader(sheet, AXIAL, this::nominalStress, AxialCreep::classify, out)
            .read(rows, sheet.rows(ColumnInputs.STAGES), "6.3.5.8");
    lateral = new Travel(LATERAL, staged.start(), false);
    out.attempt(() -> lateral.warnUnlessZeroed(out));
    Moment last = staged.stages().getLast().course().last();
    if (last.travel().atLeast(height)) {
      throw new Refusal("", TERMS.text("too-short", last.travel(), height), last.row().address());
    }
    for (LoadStage stage : staged.stages()) {
      stage.requireHeld(row -> row.find(ColumnInputs.STRESS));
      steps.add(new Step(stage, stress(stage, steps.size() + 1)));
    }
  }

  Value height() {
    return height;
  }

  Staged staged() {
    return staged;
  }

  List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** The stages before the first of non-decaying creep; all of them if there is none. */
  List<Step> beforeCreep() {
    return steps.stream().takeWhile(step -> !step.stage().kind().isNonDecaying()).toList();
  }

  Value strain(Moment moment) {
    return STRAIN.gives(moment.millimetres() / height.in(MM), ONE, moment.travel(), height);
  }

  /** The growth of the diameter, where it was measured. */
  Optional<Value> widening(Moment moment) {
    return lateral
        .find(moment.row())
        .map(
            change ->
                lateral.isGauged() && sheet.get(ColumnInputs.SPAN) == ColumnInputs.Span.RADIUS
                    ? FROM_RADIUS.gives(2 * change.in(MM), MM, change.as("Δr", MM))
                    : change);
  }

  Optional<Value> lateralStrain(Moment moment) {
    return widening(moment)
        .map(
            widening ->
                LATERAL_STRAIN.gives(
                    widening.in(MM) / initialDiameter().in(MM), ONE, widening, initialDiameter()));
  }

  Value initialDiameter() {
    return sheet.get(SpecimenFields.DIAMETER).as("d_0", MM);
  }

  /** Measured, or else by (6.13), which alone would make the specimen thinner at small strains. */
  Value diameter(Moment moment) {
    Value initial = initialDiameter();
    return widening(moment)
        .map(widening -> MEASURED.gives(initial.in(MM) + widening.in(MM), MM, initial, widening))
        .orElseGet(
            () ->
                ESTIMATED.gives(
                    initial.in(MM) * Math.max(1, 0.89 * strain(moment).in(ONE) + 0.97),
                    MM,
                    initial,
                    strain(moment)));
  }

  /** When a stage's load went on. */
  Value startDiameter(LoadStage stage) {
    return stage.before().map(this::diameter).orElseGet(this::initialDiameter);
  }

  /** The stress that the operator holds; a force gives it on the section that it first meets. */
  private Value stress(LoadStage stage, int number) {
    if (stage.loadRow().isPresent()) {
      Row row = stage.loadRow().get();
      return row.find(ColumnInputs.STRESS)
          .orElseGet(() -> Sections.stress(row.get(ColumnInputs.FORCE), startDiameter(stage)));
    }
    if (!sheet.has(ColumnInputs.STRESS_STEP)
        || staged.stages().stream().anyMatch(other -> other.loadRow().isPresent())
        || !stage.label().equals(Integer.toString(number))) {
      throw stage.course().moments().getFirst().row().missing(ColumnInputs.STRESS);
    }
    Value step = sheet.get(ColumnInputs.STRESS_STEP);
    return BY_STEP.gives(number * step.in(MPA), MPA, step);
  }

  private Optional<Value> nominalStress(Row row) {
    return row.find(ColumnInputs.STRESS)
        .or(
            () ->
                row.find(ColumnInputs.FORCE)
                    .map(force -> Sections.stress(force, initialDiameter())));
  }
}
