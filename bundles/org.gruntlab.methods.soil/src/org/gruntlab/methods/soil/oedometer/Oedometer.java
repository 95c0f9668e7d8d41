package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.compression.Compression;
import org.gruntlab.methods.soil.compression.CompressionJournal;
import org.gruntlab.methods.soil.compression.CompressionReader;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.compression.SpecimenChecks;
import org.gruntlab.methods.soil.consolidation.ConsolidationFields;
import org.gruntlab.methods.soil.consolidation.ConsolidationJournal;
import org.gruntlab.methods.soil.consolidation.ConsolidationResults;
import org.gruntlab.methods.soil.consolidation.Picks;
import org.gruntlab.methods.soil.consolidation.StepConsolidation;
import org.gruntlab.methods.soil.consolidation.StepCurve;

/** Compressibility and moduli of a specimen loaded in steps with no lateral strain (5.4). */
public final class Oedometer implements Method {

  /** A step with fewer timed readings was not read for its consolidation. */
  private static final int LEAST_TIMED = 6;

  private static final List<Output.Numeric> OF_CONSOLIDATION =
      List.of(
          ConsolidationResults.CV_ROOT,
          ConsolidationResults.CV_LOG,
          ConsolidationResults.SECONDARY);
  private static final Output.Numeric CONSOLIDATION_PRESSURE =
      OedometerInputs.TERMS.output("cv_pressure", "p", MPA, CompressionJournal.PRESSURE.rounding());

  private static final Declaration DECLARATION =
      OedometerInputs.TERMS
          .method("oedometer", 1, Standard.gost12248("5.4"))
          .section(
              "test",
              OedometerInputs.SATURATED,
              ConsolidationFields.DRAINAGE,
              Loading.OVERBURDEN,
              SoilState.SPECIAL,
              OedometerInputs.STRUCTURAL,
              OedometerInputs.MOISTENING,
              Loading.OWN_PROGRAMME,
              SpecimenChecks.SOAKING_TIME)
          .section(SpecimenChecks.SECTION)
          .section(Moduli.SECTION)
          .section(
              "constructions",
              OedometerInputs.RELOAD_FROM,
              OedometerInputs.RELOAD_TO,
              OedometerInputs.VIRGIN_FROM,
              OedometerInputs.VIRGIN_TO,
              OedometerInputs.BEND_AT,
              OedometerInputs.ELASTIC_TO,
              OedometerInputs.UNLOADING_TO)
          .section(
              new Declaration.Section(
                  SoilFields.SECTION.caption(),
                  SoilFields.SECTION.fields().stream()
                      .map(
                          field ->
                              field == SoilFields.VOID_RATIO
                                  ? SoilFields.VOID_RATIO.usual()
                                  : field)
                      .toList()))
          .section(SpecimenFields.TITLE_PAGE)
          .tables(
              OedometerInputs.READINGS,
              ConsolidationFields.CONSTRUCTIONS,
              Calibration.DEFORMATION.table())
          .results(Moduli.results())
          .results(Moduli.RELOADED.all())
          .results(OF_CONSOLIDATION.toArray(Output[]::new))
          .results(CONSOLIDATION_PRESSURE)
          .results(
              StructuralStrength.STRENGTH,
              StructuralStrength.EXPANSION,
              StructuralStrength.CORRECTED)
          .results(
              StepTables.VOLUMETRIC,
              StressHistory.COMPRESSION_INDEX,
              StressHistory.RECOMPRESSION_INDEX,
              StressHistory.BY_CASAGRANDE,
              StressHistory.RATIO_BY_CASAGRANDE,
              StressHistory.BY_BECKER,
              StressHistory.RATIO_BY_BECKER)
          .rules(OedometerRules.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    out.attempt(() -> OedometerProgramme.table(sheet).ifPresent(out::add));
    SpecimenChecks.check(sheet, out);

    Compression compression =
        new CompressionReader(sheet, OedometerInputs.READINGS, "5.4.6.1", out).read();
    Optional<Value> e0 = compression.initialVoidRatio();
    Optional<LoadPath> path =
        out.attemptTo(
            () -> {
              LoadPath whole = new LoadPath(Unfinished.leftOut(compression, out));
              Plausibility.check(whole, e0, out);
              return whole;
            });
    Optional<CurvePoint> strength =
        path.flatMap(
                known -> out.attemptTo(() -> new StructuralStrength(sheet, known, out).give(e0)))
            .flatMap(found -> found);
    out.attempt(() -> out.add(journal(sheet, compression, strength)));
    path.ifPresent(known -> analyse(sheet, known, e0, out));
  }

  private static void analyse(Sheet sheet, LoadPath path, Optional<Value> e0, OutcomeBuilder out) {
    Moduli moduli = new Moduli(sheet, e0, Severity.ERROR, out);
    out.add(StepTables.steps(path, moduli, e0));
    Optional<Secant> first = out.attemptTo(() -> moduli.firstLoading(path));
    first.ifPresent(
        secant ->
            out.attempt(
                () -> {
                  moduli.give(Moduli.FIRST, secant);
                  out.result(StepTables.VOLUMETRIC, secant.volumeCompressibility());
                }));
    Optional<Secant> reloaded =
        out.attemptTo(() -> new Reloading(sheet, moduli, first, out).give(path))
            .flatMap(found -> found);
    out.add(OedometerPlots.strains(path, first, reloaded));
    e0.ifPresent(initial -> out.add(OedometerPlots.voidRatios(path, initial)));
    out.attempt(() -> new StressHistory(sheet, path, e0, out).give());
    out.attempt(() -> LabComparison.give(sheet, path, e0, out));
    List<StepConsolidation> consolidations =
        out.attemptTo(() -> consolidate(sheet, path, out)).orElse(List.of());
    first.ifPresent(secant -> giveConsolidation(path, secant, consolidations, out));
    new ProcedureChecks(sheet, path, out).check(consolidations);
  }

  /** The results are those of the step in which first loading reaches the end of the range. */
  private static void giveConsolidation(
      LoadPath path, Secant range, List<StepConsolidation> steps, OutcomeBuilder out) {
    Optional<LoadStep> ending =
        path.firstLoading().points().stream()
            .filter(point -> point.pressure().atLeast(range.to().pressure()))
            .findFirst()
            .flatMap(CurvePoint::step);
    steps.stream()
        .filter(step -> step.curve().step() == ending.orElseThrow())
        .forEach(
            step ->
                OF_CONSOLIDATION.forEach(
                    output ->
                        step.find(output)
                            .ifPresent(
                                value -> {
                                  out.result(output, value);
                                  out.result(
                                      CONSOLIDATION_PRESSURE, step.curve().step().pressure());
                                })));
  }

  private static DerivedTable journal(
      Sheet sheet, Compression compression, Optional<CurvePoint> strength) {
    return CompressionJournal.of(
        sheet,
        List.of(compression),
        List.of(),
        (line, reading) ->
            line.set(
                CompressionJournal.STRUCTURAL_STRENGTH,
                strength
                    .filter(point -> point.step().orElseThrow().last() == reading)
                    .map(CurvePoint::pressure)));
  }

  /** The constructions of each step that adds load and was read against time. */
  private static List<StepConsolidation> consolidate(
      Sheet sheet, LoadPath path, OutcomeBuilder out) {
    List<StepConsolidation> steps =
        path.increments().stream()
            .filter(
                increment ->
                    increment.branch() != LoadPath.Branch.UNLOADING
                        && !increment.isHold()
                        && increment.step().readings().size() >= LEAST_TIMED)
            .map(
                increment ->
                    new StepCurve(
                        increment.step(),
                        increment.from().step().map(LoadStep::last),
                        Picks.of(sheet, increment.step())))
            .filter(curve -> curve.size() >= LEAST_TIMED)
            .map(curve -> StepConsolidation.of(sheet, curve, Severity.INFO, out))
            .toList();
    Picks.warnOfStrangers(sheet, steps, out);
    if (!steps.isEmpty()) {
      out.add(StepTables.consolidation(steps));
      ConsolidationJournal.add(sheet, steps, out);
    }
    return steps;
  }
}
