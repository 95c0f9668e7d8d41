package org.gruntlab.methods.soil.triaxial;

import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;

/** Strength, stiffness and consolidation of specimens compressed in a cell (5.3). */
public final class Triaxial implements Method {
  private static final Declaration DECLARATION =
      TriaxialInputs.TERMS
          .method("triaxial", 1, Standard.gost12248("5.3"))
          .section(TriaxialInputs.TEST)
          .section(TriaxialInputs.PROCESSING)
          .section(TriaxialInputs.APPARATUS)
          .section(TriaxialInputs.PROCEDURE)
          .section(TriaxialInputs.COMMON)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(
              TriaxialInputs.READINGS,
              TriaxialInputs.SPECIMENS,
              TriaxialInputs.SATURATION,
              TriaxialInputs.CONSOLIDATION,
              TriaxialInputs.MEMBRANE.table(),
              Calibration.DEFORMATION.table(),
              Calibration.EXPANSION.table(),
              Calibration.DYNAMOMETER.table())
          .results(
              UndrainedStrength.RESULT,
              Envelope.ANGLE,
              Envelope.TANGENT,
              Envelope.COHESION,
              Stiffness.MODULUS,
              Stiffness.POISSON,
              Stiffness.SHEAR,
              Stiffness.BULK,
              SecantModulus.RESULT,
              Moduli.PRESSURE,
              ConsolidationRate.RESULT,
              Saturation.RESULT)
          .rules(TriaxialRules.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Scheme scheme = sheet.get(TriaxialInputs.SCHEME);
    out.attempt(() -> new TriaxialProgramme(sheet).table().ifPresent(out::add));
    out.attempt(() -> SpecimenChecks.checkSheet(sheet, out));
    TestSeries series = TestSeries.read(sheet, out);
    new SeriesReport(series, sheet, scheme, out).report();
  }
}
