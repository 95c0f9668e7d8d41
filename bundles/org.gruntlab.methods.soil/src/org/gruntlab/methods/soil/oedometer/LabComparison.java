package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;
import static org.gruntlab.method.unit.Units.PER_MPA;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.soil.compression.CompressionJournal;

/** Sets what another laboratory reported for each step beside our own m_v. */
final class LabComparison {
  private static final Terms TERMS = OedometerInputs.TERMS;
  private static final Output.Numeric DIFFERENCE =
      TERMS.output("m_v_difference", "", PERCENT, Rounding.decimals(1));
  private static final List<NumberField> REPORTED =
      List.of(
          OedometerInputs.LAB_M_V,
          OedometerInputs.LAB_CV_ROOT,
          OedometerInputs.LAB_CV_LOG,
          OedometerInputs.LAB_C_ALPHA);

  /** Void ratios are reported to two decimals at the least. */
  private static final double COARSEST_VOID_RATIO = 0.005;

  /** A pressure is reported to 1 kPa, so it is known to half of that, in MPa. */
  private static final double PRESSURE_ROUNDING = 0.0005;

  private LabComparison() {}

  static void give(Sheet sheet, LoadPath path, Optional<Value> e0, OutcomeBuilder out) {
    List<NumberField> given =
        REPORTED.stream().filter(column -> sheet.has(OedometerInputs.READINGS, column)).toList();
    if (given.isEmpty()) {
      return;
    }
    DerivedTable.Builder table =
        TERMS.derived(
            "laboratory",
            Stream.concat(
                    Stream.of(
                        CompressionJournal.STAGE,
                        CompressionJournal.PRESSURE,
                        StepTables.VOLUMETRIC,
                        DIFFERENCE),
                    given.stream().map(LabComparison::output))
                .toArray(Output[]::new));
    for (LoadPath.Increment increment : path.increments()) {
      Row row = increment.step().last().row();
      DerivedTable.Line line = StepTables.line(table, increment.step());
      given.forEach(column -> line.set(output(column), row.find(column)));
      if (!increment.isHold()) {
        line.set(StepTables.VOLUMETRIC, increment.secant().volumeCompressibility());
        row.find(OedometerInputs.LAB_M_V)
            .ifPresent(theirs -> compare(increment, theirs, e0, line, out));
      }
    }
    out.add(table.build());
  }

  /** Laboratories report m_v without its sign, so sizes are compared. */
  private static void compare(
      LoadPath.Increment increment,
      Value reported,
      Optional<Value> e0,
      DerivedTable.Line line,
      OutcomeBuilder out) {
    Value own = increment.secant().volumeCompressibility();
    double ours = Math.abs(own.in(PER_MPA));
    double theirs = Math.abs(reported.in(PER_MPA));
    if (theirs > 0) {
      line.set(DIFFERENCE, ONE.of(ours / theirs - 1));
    }
    double span = Math.abs(increment.to().megapascals() - increment.from().megapascals());
    double ofVoids = e0.map(initial -> voidRounding(increment, initial)).orElse(0.0);
    double bound = (ofVoids + 2 * PRESSURE_ROUNDING * ours) / span + halfDigit(theirs);
    if (!Limits.atMost(Math.abs(ours - theirs), bound)) {
      out.add(
          Finding.warning(
                  "",
                  TERMS.text("lab-differs", increment.step(), own, reported.quantity().to(PER_MPA)))
              .at(increment.step().last().row().address(OedometerInputs.LAB_M_V)));
    }
  }

  /** How far the rounding of its two void ratios may move a step's strain. */
  private static double voidRounding(LoadPath.Increment increment, Value e0) {
    double before = increment.from().voidRatio(e0).in(ONE);
    double after = increment.to().voidRatio(e0).in(ONE);
    return DoubleStream.of(before, after)
            .map(ratio -> Math.min(COARSEST_VOID_RATIO, halfDigit(ratio)))
            .sum()
        / (1 + before);
  }

  private static double halfDigit(double number) {
    return Rounding.upTo(9).round(number).ulp().doubleValue() / 2;
  }

  private static Output.Numeric output(NumberField column) {
    return new Output.Numeric(
        column.key(), column.caption(), column.symbol(), column.unit(), Rounding.upTo(4));
  }
}
