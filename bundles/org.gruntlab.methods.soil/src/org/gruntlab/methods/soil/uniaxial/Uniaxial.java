package org.gruntlab.methods.soil.uniaxial;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.common.Specimen;

/** Strength and moduli of semi-rock and stiff clayey soil in uniaxial compression (5.2). */
public final class Uniaxial implements Method {
  private static final Declaration DECLARATION =
      UniaxialInputs.TERMS
          .method("uniaxial", 1, Standard.gost12248("5.2"))
          .section(UniaxialInputs.TEST)
          .section(UniaxialInputs.SIZE)
          .section(UniaxialInputs.MODULI)
          .section(UniaxialInputs.PROCEDURE)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(
              UniaxialInputs.READINGS,
              UniaxialInputs.SPECIMENS,
              Calibration.DYNAMOMETER.table(),
              Calibration.DEFORMATION.table())
          .results(UniaxialResults.ALL.toArray(Output[]::new))
          .rules(UniaxialRules.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    out.attempt(() -> UniaxialProgramme.table(sheet).ifPresent(out::add));
    out.attempt(() -> SpecimenChecks.checkSoil(sheet, out));
    if (sheet.rows(UniaxialInputs.READINGS).isEmpty()) {
      out.attempt(() -> SpecimenChecks.check(new Specimen("1", sheet, Optional.empty()), out));
    }
    List<Loading> loadings = new LoadingReader(sheet, out).readAll();
    loadings.forEach(loading -> out.attempt(() -> SpecimenChecks.check(loading.specimen(), out)));
    out.attempt(() -> out.add(UniaxialJournal.readings(loadings, sheet)));

    // A mean of only those specimens that could be computed would pass for the whole test's.
    List<Failure> failures =
        out.attemptTo(
                () ->
                    loadings.stream()
                        .filter(Loading::isForStrength)
                        .map(loading -> Failure.of(loading, out))
                        .toList())
            .orElse(List.of());
    List<Moduli> moduli = out.attemptTo(() -> Moduli.ofAll(loadings, sheet, out)).orElse(List.of());
    out.attempt(() -> UniaxialResults.giveStrengths(failures, sheet, out));
    out.attempt(() -> UniaxialResults.giveModuli(moduli, out));
    out.attempt(() -> out.add(UniaxialJournal.strengths(failures, sheet)));
    out.add(UniaxialJournal.moduli(moduli));
    UniaxialPlots.curves(loadings, failures, moduli).ifPresent(out::add);
    moduli.forEach(one -> out.add(UniaxialPlots.branches(one)));
    loadings.forEach(
        loading -> out.attempt(() -> new ProcedureChecks(loading, failures, out).check()));
  }
}
