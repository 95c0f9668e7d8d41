package org.gruntlab.methods.frozen.ball;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.frozen.common.Cold;
import org.gruntlab.methods.frozen.common.FrozenChecks;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.creep.CreepFields;

/** The long-term equivalent cohesion of frozen soil, from the sinking of a loaded ball (6.1). */
public final class BallStamp implements Method {
  private static final Declaration DECLARATION =
      BallInputs.TERMS
          .method("ball-stamp", 1, Standard.gost12248("6.1"))
          .section(
              "test",
              BallInputs.MODE,
              BallInputs.BALL,
              BallInputs.LOAD.usual(),
              BallInputs.TRANSITION,
              BallInputs.STABILISED,
              CreepFields.DIRECTION)
          .section(
              "specimen",
              SpecimenFields.DIAMETER,
              SpecimenFields.HEIGHT,
              FrozenFields.REST_TIME,
              FrozenFields.OVERBURDEN,
              FrozenFields.PRELOAD,
              FrozenFields.PRELOAD_TIME,
              BallInputs.CLEARANCE)
          .section(FrozenFields.SECTION)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(BallInputs.READINGS, BallInputs.SPECIMENS)
          .results(Cohesion.LONG_TERM, Cohesion.EIGHT_HOUR, Cohesion.TRANSITION)
          .rules(
              List.of(
                  FrozenChecks.DESCRIPTION,
                  Cold.RULE,
                  BallInputs.SCOPE,
                  BallInputs.TEMPERATURE,
                  BallInputs.SPECIMEN,
                  BallInputs.BALL_SIZE,
                  BallInputs.PREPARATION,
                  BallInputs.LOAD_CHECK,
                  BallInputs.SCHEDULE,
                  BallInputs.SERIES,
                  BallInputs.END,
                  BallInputs.SPACING))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    out.attempt(() -> BallJournal.programme(sheet).ifPresent(out::add));
    out.attempt(() -> BallChecks.checkSetting(sheet, out));
    List<Imprint> imprints = Imprint.readAll(sheet, out);
    out.attempt(() -> BallChecks.checkImprints(imprints, out));
    out.add(BallJournal.plot(imprints));

    List<Cohesion> cohesions =
        Cold.isFrozen(sheet, sheet.rows(BallInputs.READINGS), out)
            ? Cohesion.report(sheet, imprints, out)
            : imprints.stream()
                .map(imprint -> new Cohesion(imprint, false, Optional.empty(), Optional.empty()))
                .toList();
    out.attempt(() -> out.add(BallJournal.readings(sheet, cohesions)));
    out.add(BallJournal.imprints(cohesions));
  }
}
