package org.gruntlab.methods.soil.shrinkage;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;

/** How far a clayey specimen shrinks as it dries, and at what water content it stops (5.6). */
public final class Shrinkage implements Method {
  private static final Declaration DECLARATION =
      ShrinkageInputs.TERMS
          .method("shrinkage", 1, Standard.gost12248("5.6"))
          .section(ShrinkageInputs.TEST)
          .section(ShrinkageInputs.PROCEDURE)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(ShrinkageInputs.READINGS)
          .results(
              Extent.HEIGHT.shrinkage(),
              Extent.DIAMETER.shrinkage(),
              Extent.VOLUME.shrinkage(),
              Knee.LIMIT)
          .rules(DryingChecks.RULES)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    out.attempt(() -> DryingChecks.programme(sheet).ifPresent(out::add));
    out.attempt(() -> DryingChecks.checkSheet(sheet, out));
    List<Reading> readings = new DryingReader(sheet, out).readAll();
    for (Extent extent : Extent.values()) {
      out.attempt(() -> extent.give(readings, out));
    }
    List<Reading> curve = readings.stream().filter(Reading::isOnCurve).toList();
    Optional<Knee> knee = out.attemptTo(() -> Knee.of(curve, sheet, out));
    knee.ifPresent(found -> out.result(Knee.LIMIT, found.limit()));
    out.attempt(() -> out.add(ShrinkageJournal.readings(readings, sheet)));
    ShrinkagePlot.of(curve, knee).ifPresent(out::add);
    new DryingChecks(sheet, readings, out).check();
  }
}
