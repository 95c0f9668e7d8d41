package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.frozen.common.Overrides;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Moment;

/**
 * The strains that each stress would have caused if it had been held from the start (Ф.3): a curve
 * for each stage before non-decaying creep, all at the same times.
 */
record CreepFamily(List<Curve> curves) {
  private static final Terms TERMS = ColumnInputs.TERMS;

  private static final Formula GAIN = new Formula("(Ф.4)", Basis.READ, "Δε", "(Δh − Δh_0)/h");
  private static final Formula SUM = new Formula("(Ф.4)", Basis.READ, "ε", "ε_(i−1,j) + Δε_(i,j)");

  /** More times than this are a logger's, and are thinned evenly in ln t from the first minute. */
  private static final int MOST_TIMES = 30;

  private static final double THINNING = 1.5;

  /** One stage's strains. */
  record Curve(Column.Step step, List<Strains> points) {}

  /**
   * The strains at one time of a stage.
   *
   * @param total since the test began
   * @param gain since the stage began
   * @param sum of the gains of this stage and of those before it
   */
  record Strains(double hours, Quantity total, Value gain, Value sum) {}

  static CreepFamily of(Sheet sheet, Column column, OutcomeBuilder out) {
    List<Column.Step> steps = column.beforeCreep();
    if (steps.size() < 2) {
      throw new Refusal(
          "Ф.3",
          TERMS.text("few-stages", Text.of(steps.size())),
          column.steps().getLast().stage().place());
    }
    List<Double> times = times(sheet, steps, out);
    List<Curve> curves = new ArrayList<>();
    for (Column.Step step : steps) {
      List<Strains> points = new ArrayList<>();
      for (double hours : times) {
        Value shortening = step.stage().course().near(hours).orElseThrow();
        String index = "_(" + (curves.size() + 1) + "," + (points.size() + 1) + ")";
        Value gain = gain(column, step.stage(), shortening).as("Δε" + index, ONE);
        Value sum =
            curves.isEmpty() ? gain : add(curves.getLast().points().get(points.size()).sum(), gain);
        if (sum.in(ONE) <= 0) {
          throw new Refusal(
              "Ф.4", TERMS.text("no-strain", step.stage(), HOUR.of(hours)), step.stage().place());
        }
        points.add(
            new Strains(
                hours,
                ONE.of(shortening.in(MM) / column.height().in(MM)),
                gain,
                sum.as("ε" + index, ONE)));
      }
      curves.add(new Curve(step, points));
    }
    return new CreepFamily(curves);
  }

  private static Value add(Value below, Value gain) {
    return SUM.gives(below.in(ONE) + gain.in(ONE), ONE, below, gain);
  }

  private static Value gain(Column column, LoadStage stage, Value shortening) {
    List<Value> inputs = new ArrayList<>(List.of(shortening));
    stage.before().ifPresent(last -> inputs.add(last.travel().as("Δh_0", MM)));
    inputs.add(column.height());
    return GAIN.gives(
        (shortening.in(MM) - stage.startMillimetres()) / column.height().in(MM), ONE, inputs);
  }

  /** The first stage's times at which it has moved, as far as every stage covers them. */
  private static List<Double> times(Sheet sheet, List<Column.Step> steps, OutcomeBuilder out) {
    double from = bound(sheet, ColumnInputs.FIT_FROM, out).orElse(0.0);
    double to = bound(sheet, ColumnInputs.FIT_TO, out).orElse(Double.MAX_VALUE);
    List<Double> read =
        steps.getFirst().stage().course().moments().stream()
            .filter(
                moment ->
                    moment.hours() > 0
                        && moment.millimetres() > 0
                        && Limits.within(moment.hours(), from, to))
            .map(Moment::hours)
            .distinct()
            .toList();
    List<Double> times =
        (read.size() > MOST_TIMES ? thinned(read) : read)
            .stream()
                .filter(
                    hours ->
                        steps.stream()
                            .allMatch(step -> step.stage().course().near(hours).isPresent()))
                .toList();
    if (times.size() < 2) {
      throw new Refusal("Ф.3", TERMS.text("few-times"), steps.getFirst().stage().place());
    }
    return times;
  }

  private static Optional<Double> bound(Sheet sheet, NumberField field, OutcomeBuilder out) {
    return Overrides.find(sheet, field, "Ф.4", out).map(time -> time.in(HOUR));
  }

  private static List<Double> thinned(List<Double> times) {
    List<Double> kept = new ArrayList<>();
    for (double hours : times.reversed()) {
      if (kept.isEmpty()
          || hours * THINNING <= kept.getFirst() && Limits.atLeast(hours, 1.0 / 60)) {
        kept.addFirst(hours);
      }
    }
    return kept;
  }
}
