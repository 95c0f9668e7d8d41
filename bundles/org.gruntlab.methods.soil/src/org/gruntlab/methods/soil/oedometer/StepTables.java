package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PER_MPA;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.soil.compression.CompressionJournal;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.consolidation.ConsolidationResults;
import org.gruntlab.methods.soil.consolidation.StepConsolidation;

/** The derived tables with one line for each step. */
final class StepTables {
  private static final Terms TERMS = OedometerInputs.TERMS;

  static final Output.Numeric VOID_RATIO =
      TERMS.output("void_ratio", "e", ONE, Rounding.decimals(3));
  static final Output.Numeric VOLUMETRIC =
      TERMS.output("m_v", "m_v", PER_MPA, Rounding.significant(3));

  private static final Output.Verbal BRANCH = TERMS.verbal("branch");
  private static final List<Output.Numeric> OF_CONSOLIDATION =
      List.of(
          ConsolidationResults.T90,
          ConsolidationResults.T100_ROOT,
          ConsolidationResults.CV_ROOT,
          ConsolidationResults.T50,
          ConsolidationResults.CV_LOG,
          ConsolidationResults.SECONDARY);

  private StepTables() {}

  /** Each step's coefficients are those of the way from the step before to it. */
  static DerivedTable steps(LoadPath path, Moduli moduli, Optional<Value> e0) {
    DerivedTable.Builder table =
        TERMS.derived(
            "steps",
            CompressionJournal.STAGE,
            BRANCH,
            CompressionJournal.PRESSURE,
            CompressionJournal.SETTLEMENT,
            CompressionJournal.STRAIN,
            VOID_RATIO,
            Moduli.FIRST.compressibility(),
            Moduli.FIRST.modulus(),
            Moduli.FIRST.unconfined(),
            VOLUMETRIC);
    for (LoadPath.Increment increment : path.increments()) {
      LoadStep step = increment.step();
      DerivedTable.Line line =
          line(table, step)
              .set(BRANCH, increment.branch())
              .set(CompressionJournal.SETTLEMENT, step.last().net())
              .set(CompressionJournal.STRAIN, step.strain())
              .set(VOID_RATIO, e0.map(increment.to()::voidRatio));
      if (!increment.isHold()) {
        moduli.fill(
            line.set(VOLUMETRIC, increment.secant().volumeCompressibility()), increment.secant());
      }
    }
    return table.build();
  }

  static DerivedTable consolidation(List<StepConsolidation> steps) {
    DerivedTable.Builder table =
        TERMS.derived(
            "consolidation",
            Stream.concat(
                    Stream.of(CompressionJournal.STAGE, CompressionJournal.PRESSURE),
                    OF_CONSOLIDATION.stream())
                .toArray(Output[]::new));
    for (StepConsolidation step : steps) {
      DerivedTable.Line line = line(table, step.curve().step());
      OF_CONSOLIDATION.forEach(column -> line.set(column, step.find(column)));
    }
    return table.build();
  }

  static DerivedTable.Line line(DerivedTable.Builder table, LoadStep step) {
    return table
        .line(step.last().row())
        .set(CompressionJournal.STAGE, ONE.of(step.number()))
        .set(CompressionJournal.PRESSURE, step.pressure());
  }
}
