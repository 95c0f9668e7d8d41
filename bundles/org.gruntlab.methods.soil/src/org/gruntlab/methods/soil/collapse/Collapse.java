package org.gruntlab.methods.soil.collapse;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.compression.CompressionFields;
import org.gruntlab.methods.soil.compression.CompressionJournal;

/** Relative collapsibility and the initial collapse pressure, from the oedometer. */
public final class Collapse implements Method {
  private static final Terms TERMS = CollapseInputs.TERMS;

  private static final Declaration DECLARATION =
      TERMS
          .method("collapse", 1, new Standard(TERMS.text("standard"), "23161-2012", ""))
          .section(
              "test",
              CollapseInputs.SCHEME,
              CollapseInputs.OVERBURDEN_PRESSURE,
              CollapseInputs.OVERBURDEN_HEIGHT,
              CollapseInputs.DESIGN_PRESSURE,
              CollapseInputs.CHOSEN_ONSET)
          .section(
              "apparatus",
              SpecimenFields.HEIGHT,
              SpecimenFields.DIAMETER,
              CompressionFields.DIRECTION,
              CompressionFields.TEMPERATURE)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(
              CollapseInputs.READINGS, CollapseInputs.SPECIMENS, Calibration.DEFORMATION.table())
          .results(
              CollapseResults.COLLAPSE,
              CollapseResults.PRESSURE,
              Onset.PRESSURE,
              Onset.NOT_REACHED,
              CollapseResults.AT_REFERENCE,
              CollapseResults.AT_OVERBURDEN,
              CollapseResults.ON_SOAKING,
              CollapseResults.HEIGHT)
          .rules(List.of(CollapseInputs.ALIKE, CollapseInputs.STABLE))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    out.add(Finding.info("", TERMS.text("unverified")));
    Loadings loadings = Loadings.read(sheet, out);
    loadings.all().forEach(loading -> out.attempt(() -> CollapseChecks.checkLoading(loading, out)));
    loadings
        .twin()
        .ifPresent(
            twin -> out.attempt(() -> CollapseChecks.checkTwins(loadings.natural(), twin, out)));

    BaseHeight height = BaseHeight.of(sheet, loadings.natural(), out);
    out.result(CollapseResults.HEIGHT, height.value());
    out.attempt(
        () ->
            out.add(
                CompressionJournal.of(
                    sheet,
                    loadings.all().stream()
                        .map(loading -> height.scaledTo(loading).readings(loading))
                        .toList())));

    CollapseCurves curves = CollapseCurves.of(loadings, height, out);
    CollapseChecks.checkSign(curves.collapse(), out);
    out.attempt(() -> CollapseResults.report(sheet, curves, out));
    out.add(CollapseJournal.steps(curves));
    out.add(CollapseJournal.compression(curves));
    if (loadings.twin().isPresent()) {
      Optional<Value> onset =
          out.attemptTo(() -> Onset.report(sheet, curves.collapse(), out))
              .flatMap(Function.identity());
      out.add(CollapseJournal.collapse(curves.collapse(), onset));
    }
  }
}
