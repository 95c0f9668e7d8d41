package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.frozen.creep.CreepFields;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Moment;

/** The derived table of form Ф.1. */
final class CreepTable {
  private static final Terms TERMS = ColumnInputs.TERMS;

  static final Output.Numeric SUM = strain("strain_sum", "ε_(i,j)");
  static final Output.Numeric FUNCTION = strain("function", "f(σ)");
  private static final Output.Numeric GAIN = strain("strain_gain", "Δε");
  private static final Output.Numeric LATERAL_GAIN = strain("lateral_gain", "Δε_x");
  private static final Output.Numeric LATERAL_SUM = strain("lateral_sum", "ε_(x,i,j)");

  private static final List<Output.Numeric> RESULTS =
      List.of(
          CreepLaw.ALPHA,
          CreepLaw.LINEAR_AT_HOUR,
          CreepLaw.POWER_AT_HOUR,
          CreepLaw.LINEAR,
          CreepLaw.POWER,
          CreepLaw.EXPONENT,
          Expansion.RATIO,
          Crushing.STRENGTH,
          LongTermStrength.STRENGTH);

  private CreepTable() {}

  /** The strains of each stage and time, with f(σ) on a stage's first line. */
  static DerivedTable strains(Column column, CreepLaw law) {
    DerivedTable.Builder table =
        TERMS.derived(
            "creep",
            CreepFields.STAGE_LABEL,
            ColumnJournal.STRESS,
            CreepFields.TIME_IN_STAGE,
            ColumnJournal.STRAIN,
            GAIN,
            SUM,
            ColumnJournal.LATERAL_STRAIN,
            LATERAL_GAIN,
            LATERAL_SUM,
            FUNCTION);
    List<CreepFamily.Curve> curves = law.family().curves();
    List<Optional<Double>> sums =
        new ArrayList<>(Collections.nCopies(curves.getFirst().points().size(), Optional.of(0.0)));
    for (int i = 0; i < curves.size(); i++) {
      CreepFamily.Curve curve = curves.get(i);
      LoadStage stage = curve.step().stage();
      Polyline lateral = lateralCurve(column, stage);
      Optional<Double> start =
          stage
              .before()
              .map(last -> column.lateralStrain(last).map(strain -> strain.in(ONE)))
              .orElse(Optional.of(0.0));
      for (int j = 0; j < curve.points().size(); j++) {
        CreepFamily.Strains point = curve.points().get(j);
        Optional<Double> total = lateral.yAt(point.hours()).stream().boxed().findFirst();
        Optional<Double> gain = total.flatMap(now -> start.map(before -> now - before));
        sums.set(j, sums.get(j).flatMap(below -> gain.map(own -> below + own)));
        table
            .line()
            .set(CreepFields.STAGE_LABEL, Text.of(stage.label()))
            .set(ColumnJournal.STRESS, curve.step().stress())
            .set(CreepFields.TIME_IN_STAGE, HOUR.of(point.hours()))
            .set(ColumnJournal.STRAIN, point.total())
            .set(GAIN, point.gain())
            .set(SUM, point.sum())
            .set(ColumnJournal.LATERAL_STRAIN, total.map(ONE::of))
            .set(LATERAL_GAIN, gain.map(ONE::of))
            .set(LATERAL_SUM, sums.get(j).map(ONE::of))
            .set(FUNCTION, j == 0 ? Optional.of(law.functions().get(i)) : Optional.empty());
      }
    }
    return table.build();
  }

  /** The end of the form: one line of whichever results there are. */
  static DerivedTable ending(Outcome outcome) {
    DerivedTable.Builder table =
        TERMS.derived(
            "creep_results",
            Stream.concat(RESULTS.stream(), Stream.of(JournalColumns.NOTE)).toArray(Output[]::new));
    DerivedTable.Line line = table.line();
    for (Output.Numeric column : RESULTS) {
      line.set(
          column,
          outcome.result(column.key()).map(Result.Numeric.class::cast).map(Result.Numeric::value));
    }
    return table.build();
  }

  private static Polyline lateralCurve(Column column, LoadStage stage) {
    List<Moment> measured =
        stage.course().moments().stream()
            .filter(moment -> moment.hours() > 0 && column.widening(moment).isPresent())
            .toList();
    return Polyline.of(
        measured, Moment::hours, moment -> column.lateralStrain(moment).orElseThrow().in(ONE));
  }

  private static Output.Numeric strain(String key, String symbol) {
    return TERMS.output(key, symbol, ONE, ColumnJournal.STRAIN.rounding());
  }
}
