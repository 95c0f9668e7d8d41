package org.gruntlab.methods.soil.shear;

import java.util.List;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;

/** Friction angle and cohesion from specimens sheared along a fixed plane (5.1). */
public final class DirectShear implements Method {
  private static final Declaration DECLARATION =
      ShearInputs.TERMS
          .method("direct-shear", 1, Standard.gost12248("5.1"))
          .section(ShearInputs.TEST)
          .section(ShearInputs.BOX)
          .section(ShearInputs.PROCEDURE)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(
              ShearInputs.READINGS,
              ShearInputs.SPECIMENS,
              ShearInputs.CONSOLIDATION,
              Calibration.FRICTION.table(),
              Calibration.DYNAMOMETER.table())
          .results(
              Envelope.PEAK.angle(),
              Envelope.PEAK.tangent(),
              Envelope.PEAK.cohesion(),
              Envelope.RESIDUAL.angle(),
              Envelope.RESIDUAL.tangent(),
              Envelope.RESIDUAL.cohesion())
          .rules(ShearRules.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    out.attempt(() -> ShearProgramme.table(sheet).ifPresent(out::add));
    out.attempt(() -> SpecimenChecks.check(sheet, out));
    List<Preconsolidation> consolidations =
        out.attemptTo(() -> Preconsolidation.readAll(sheet, out)).orElse(List.of());
    out.attempt(
        () -> {
          consolidations.forEach(
              consolidation -> ConsolidationChecks.check(sheet, consolidation, out));
          out.add(ShearJournal.consolidation(consolidations));
        });

    Box box = Box.read(sheet, out);
    List<Shearing> shearings = new ShearingReader(sheet, box, out).readAll();
    out.attempt(
        () -> out.add(ShearJournal.readings(shearings, box, List.of(), (line, reading) -> {})));
    List<Strength> strengths =
        shearings.stream().map(shearing -> Strength.of(shearing, sheet, box, out)).toList();
    out.add(ShearJournal.strengths(strengths));
    List<Envelope> envelopes = Envelope.fitAll(strengths, ShearRules.THREE_STRESSES, out);
    ShearPlots.curves(strengths, sheet, box).ifPresent(out::add);
    out.add(ShearPlots.envelopes(envelopes));

    for (Strength strength : strengths) {
      out.attempt(() -> new ProcedureChecks(sheet, strength, box, consolidations, out).check());
    }
    ProcedureChecks.checkResidualPressures(strengths, out);
  }
}
