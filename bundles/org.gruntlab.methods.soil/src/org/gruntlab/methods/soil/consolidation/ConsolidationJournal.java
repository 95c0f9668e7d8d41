package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.soil.common.TimedStrain;
import org.gruntlab.methods.soil.compression.CompressionJournal;
import org.gruntlab.methods.soil.compression.Reading;

/**
 * The journal's tables of the two constructions. What belongs to a whole step is on its first line.
 */
public final class ConsolidationJournal {
  private static final Terms TERMS = ConsolidationFields.TERMS;

  static final Output.Numeric TIME = TERMS.output("time", "t", MINUTE, Rounding.upTo(5));
  static final Output.Numeric STEP_STRAIN = ConsolidationResults.strain("step_strain", "ε_i");

  private static final Output.Numeric HEIGHT =
      TERMS.output("current_height", "h", MM, Rounding.decimals(3));
  private static final Output.Numeric STEP_SETTLEMENT =
      TERMS.output("step_settlement", "Δh_i", MM, Rounding.decimals(3));
  private static final Output.Numeric ROOT =
      TERMS.output("root_time", "√t", ONE, Rounding.decimals(2));
  private static final Output.Verbal BOTH_UNITS = TERMS.verbal("cv");

  private ConsolidationJournal() {}

  /** Gives the tables {@code root_time} and {@code log_time}. */
  public static void add(Sheet sheet, List<StepConsolidation> steps, OutcomeBuilder out) {
    out.add(
        table(
            "root_time",
            sheet,
            steps,
            List.of(ConsolidationResults.T90, ConsolidationResults.T100_ROOT),
            ConsolidationResults.CV_ROOT));
    addLogTime(sheet, steps, out);
  }

  static void addLogTime(Sheet sheet, List<StepConsolidation> steps, OutcomeBuilder out) {
    out.add(
        table(
            "log_time",
            sheet,
            steps,
            List.of(
                ConsolidationResults.STRAIN_50,
                ConsolidationResults.T50,
                ConsolidationResults.TAIL_STRAIN_1,
                ConsolidationResults.TAIL_STRAIN_2,
                ConsolidationResults.TAIL_LOG_1,
                ConsolidationResults.TAIL_LOG_2,
                ConsolidationResults.SECONDARY),
            ConsolidationResults.CV_LOG));
  }

  private static DerivedTable table(
      String key,
      Sheet sheet,
      List<StepConsolidation> steps,
      List<Output.Numeric> ofStep,
      Output.Numeric coefficient) {
    List<Output> columns =
        new ArrayList<>(
            List.of(
                CompressionJournal.PRESSURE,
                HEIGHT,
                CompressionJournal.SETTLEMENT,
                STEP_SETTLEMENT,
                STEP_STRAIN,
                TIME,
                ROOT));
    columns.addAll(ofStep);
    columns.add(BOTH_UNITS);
    DerivedTable.Builder table = TERMS.derived(key, columns.toArray(Output[]::new));
    Optional<Value> height = sheet.find(SpecimenFields.HEIGHT);
    for (StepConsolidation step : steps) {
      List<DerivedTable.Line> lines =
          step.curve().readings().stream()
              .map(reading -> line(table, step.curve(), reading, height))
              .toList();
      ofStep.forEach(column -> lines.getFirst().set(column, step.find(column)));
      lines
          .getFirst()
          .set(BOTH_UNITS, step.find(coefficient).map(ConsolidationJournal::inBothUnits));
    }
    return table.build();
  }

  private static DerivedTable.Line line(
      DerivedTable.Builder table, StepCurve curve, Reading reading, Optional<Value> height) {
    TimedStrain point = curve.point(reading);
    return table
        .line(reading.row())
        .set(CompressionJournal.PRESSURE, curve.step().load())
        .set(HEIGHT, height.map(initial -> MM.of(initial.in(MM) - reading.settlement().in(MM))))
        .set(CompressionJournal.SETTLEMENT, reading.net())
        .set(STEP_SETTLEMENT, height.map(initial -> MM.of(initial.in(MM) * point.strain())))
        .set(STEP_STRAIN, ONE.of(point.strain()))
        .set(TIME, reading.time())
        .set(ROOT, ONE.of(Curves.root(point)));
  }

  private static Text inBothUnits(Value coefficient) {
    Output.Numeric usual = ConsolidationResults.CV_ROOT;
    Output.Numeric yearly = ConsolidationResults.CV_ROOT_YEARLY;
    return usual
        .rounding()
        .text(coefficient.in(usual.unit()))
        .plus(" (", yearly.rounding().text(coefficient.in(yearly.unit())))
        .plus("", Text.of(")"));
  }
}
