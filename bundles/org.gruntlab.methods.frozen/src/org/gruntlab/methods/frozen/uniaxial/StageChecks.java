package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.SECOND;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.frozen.creep.Creep;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Moment;
import org.gruntlab.methods.frozen.creep.Schedule;

/** The rules of 6.3.5 and 6.3.6 on the load stages. */
record StageChecks(Sheet sheet, Column column, OutcomeBuilder out) {
  private static final Terms TERMS = ColumnInputs.TERMS;

  /** Steps and durations are as prescribed within this share. */
  private static final double TOLERANCE = 0.05;

  private static final double DAY_HOURS = 24;

  void check() {
    boolean viscous = ColumnInputs.VISCOUS.holdsFor(sheet);
    out.rule(ColumnRules.STEPS).atMost(sheet, ColumnInputs.LOADING_TIME, SECOND.of(30));
    checkSteps();
    for (Column.Step step : column.steps()) {
      LoadStage stage = step.stage();
      Schedule.check(
          viscous ? ColumnRules.VISCOUS_SCHEDULE : ColumnRules.SCHEDULE,
          stage.text(),
          stage.course(),
          out);
      checkDuration(step);
      if (stage.isCurve()) {
        out.check(
            ColumnRules.VISCOUS_HOLD,
            stage.found() == Creep.STABLE || stage.found().isNonDecaying(),
            stage.place(),
            () -> TERMS.text("not-held", stage));
      }
      out.attempt(() -> checkTopUps(step));
    }
    Column.Step last = column.steps().getLast();
    out.check(
        ColumnRules.END,
        column.beforeCreep().size() < column.steps().size() || hasFailed(last),
        last.stage().place(),
        () -> TERMS.text("not-ended"));
  }

  /** Each stage adds the operator's step, or else the first stage's stress. */
  private void checkSteps() {
    Value due = sheet.find(ColumnInputs.STRESS_STEP).orElse(column.steps().getFirst().stress());
    double below = 0;
    for (Column.Step step : column.steps()) {
      Quantity rise = MPA.of(step.stress().in(MPA) - below);
      if (column.steps().size() > 1) {
        out.check(
            ColumnRules.STEPS,
            Limits.near(rise.in(MPA), due.in(MPA), TOLERANCE),
            step.stage().place(),
            () -> TERMS.text("unequal-step", step.stage(), rise, due));
      }
      below = step.stress().in(MPA);
    }
  }

  /** The stage in which the specimen fails may end early. */
  private void checkDuration(Column.Step step) {
    double hours = step.last().hours();
    boolean cutShort =
        hours < DAY_HOURS
            && step == column.steps().getLast()
            && (step.stage().kind().isNonDecaying() || hasFailed(step));
    boolean prolonged =
        hours >= 2 * DAY_HOURS * (1 - TOLERANCE)
            && sheet.is(ColumnInputs.LONG_JUSTIFIED, YesNo.YES);
    out.check(
        ColumnRules.DURATION,
        Limits.near(hours, DAY_HOURS, TOLERANCE) || cutShort || prolonged,
        step.stage().place(),
        () -> TERMS.text("wrong-duration", step.stage(), HOUR.of(hours)));
  }

  /**
   * At every reading the force must be that for a diameter within 3 % of the present one. Stated
   * stresses do not show the force, so they keep the rule only while no top-up is due.
   */
  private void checkTopUps(Column.Step step) {
    if (!sheet.has(SpecimenFields.DIAMETER)) {
      return;
    }
    double allowance = Sections.TOP_UP_GROWTH * Sections.TOP_UP_GROWTH;
    Optional<Value> force = Optional.empty();
    for (Moment moment : step.stage().course().moments()) {
      Optional<Value> above = force;
      force = moment.row().find(ColumnInputs.FORCE).or(() -> above);
      if (force.isPresent()) {
        Value applied = force.get();
        Quantity due = KN.of(Sections.kilonewtons(step.stress(), column.diameter(moment)));
        boolean holds =
            Limits.within(applied.in(KN), due.in(KN) / allowance, due.in(KN) * allowance);
        out.check(
            ColumnRules.TOP_UP,
            holds,
            moment.row().address(ColumnInputs.FORCE),
            () -> TERMS.text("not-topped-up", step.stage(), applied, due, step.stress()));
        if (!holds) {
          return;
        }
      }
    }
    if (Limits.atMost(
        column.diameter(column.steps().getLast().last()).in(MM),
        Sections.TOP_UP_GROWTH * column.initialDiameter().in(MM))) {
      out.check(ColumnRules.TOP_UP, true, step.stage().place(), () -> Text.EMPTY);
    }
  }

  private boolean hasFailed(Column.Step step) {
    return column.strain(step.last()).atLeast(ColumnRules.FAILURE_STRAIN);
  }
}
