package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;

import java.util.Comparator;
import java.util.List;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.frozen.common.FrozenColumns;
import org.gruntlab.methods.frozen.creep.Course;
import org.gruntlab.methods.frozen.creep.Creep;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Moment;
import org.gruntlab.methods.frozen.creep.Segment;

/**
 * A stage of steady creep (6.3.6.6).
 *
 * @param stretch over which its rate is taken
 */
record Flow(Column.Step step, Segment stretch, Value rate, Value strainRate) {
  private static final Terms TERMS = ColumnInputs.TERMS;

  static final Unit PER_HOUR = Unit.of("1/h");

  private static final Formula STRAIN_RATE = new Formula("(6.15)", Basis.RESTORED, "ε̇", "v/h");

  /** In the order of their stresses. */
  static List<Flow> all(Column column, OutcomeBuilder out) {
    return column.steps().stream()
        .filter(step -> step.stage().kind() == Creep.STEADY)
        .map(step -> of(column, step, out))
        .toList();
  }

  private static Flow of(Column column, Column.Step step, OutcomeBuilder out) {
    LoadStage stage = step.stage();
    Segment stretch =
        stage
            .ruling()
            .filter(row -> row.has(ColumnInputs.STEADY_FROM))
            .map(row -> chosen(stage, row, out))
            .or(() -> AxialCreep.steadyStretch(stage.course()))
            .orElseThrow(
                () ->
                    new Refusal(
                        "6.3.6.6",
                        TERMS.text("no-stretch", stage, ColumnInputs.STEADY_FROM),
                        stage.place()));
    Value rate =
        new Formula(
                "(6.14)", Basis.RESTORED, "v", TERMS.text("formula.rate", HOUR.of(stretch.hours())))
            .gives(
                stretch.millimetresPerHour(),
                FrozenColumns.MM_PER_HOUR,
                stretch.from().travel().as("Δh_1", MM),
                stretch.to().travel().as("Δh_2", MM));
    return new Flow(
        step,
        stretch,
        rate,
        STRAIN_RATE.gives(
            stretch.millimetresPerHour() / column.height().in(MM),
            PER_HOUR,
            rate,
            column.height()));
  }

  /** From the reading nearest to the operator's time. */
  private static Segment chosen(LoadStage stage, Row ruling, OutcomeBuilder out) {
    Value from = ruling.get(ColumnInputs.STEADY_FROM);
    Address place = ruling.address(ColumnInputs.STEADY_FROM);
    double hours = from.in(HOUR) - stage.startHours();
    Course course = stage.course();
    Moment first =
        course.moments().stream()
            .filter(
                moment ->
                    moment.hours() < course.hours()
                        && Limits.atLeast(from.in(HOUR), stage.startHours())
                        && hours < course.hours())
            .min(Comparator.comparingDouble(moment -> Math.abs(moment.hours() - hours)))
            .orElseThrow(() -> new Refusal("6.3.6.6", TERMS.text("off-stage", stage, from), place));
    out.add(
        Finding.info(
                "6.3.6.6",
                TERMS.text("stretch-chosen", stage, HOUR.of(stage.startHours() + first.hours())))
            .at(place));
    return new Segment(first, course.last());
  }
}
