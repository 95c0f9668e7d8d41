package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Stabilisation;

/**
 * The numbered demands of 5.6 on swelling, the programme, and the checks of the test as a whole.
 */
final class SwellingRules {
  private static final Terms TERMS = SwellingInputs.TERMS;
  private static final Condition WITH_READINGS = SwellingInputs.RESTRAINED.negate();

  static final Rule SEATING = TERMS.rule("5.6.2.2").when(SwellingInputs.MAY_BE_FREE);
  static final Rule CALIBRATION = TERMS.rule("5.6.2.5").when(WITH_READINGS);
  static final Rule TRIMMING = TERMS.rule("5.6.3.2").when(SwellingInputs.MAY_BE_FREE);
  static final Rule SERIES = TERMS.rule("5.6.4.2").when(SwellingInputs.MAY_BE_LOADED);
  static final Rule SCHEDULE = TERMS.rule("5.6.4.3").when(WITH_READINGS);
  static final Rule STABLE = TERMS.rule("5.6.4.4").when(WITH_READINGS);
  static final Rule FINAL_WATER = TERMS.rule("5.6.4.5").when(WITH_READINGS);
  static final List<Rule> ALL =
      List.of(
          SharedRules.SCOPE,
          SharedRules.SIZE,
          SEATING,
          CALIBRATION,
          TRIMMING,
          SERIES,
          SCHEDULE,
          STABLE,
          FINAL_WATER);

  static final Quantity MOST_SEATING = MPA.of(0.0006);

  private static final List<Double> FIRST_PRESSURES = List.of(0.0025, 0.025, 0.05, 0.1);

  /** The pressures are prescribed as "about"; we allow a fifth either way. */
  private static final double ABOUT = 0.2;

  private SwellingRules() {}

  static Optional<DerivedTable> programme(Sheet sheet) {
    Programme programme = new Programme();
    if (SwellingInputs.MAY_BE_LOADED.holdsFor(sheet)) {
      programme
          .add(
              TERMS.text("programme.pressures"),
              Optional.of(
                  TERMS.text("programme.pressures.value", Programme.pressures(FIRST_PRESSURES))),
              "5.6.4.2")
          .add(
              TERMS.text("programme.window"), Stabilisation.window(SoilState.of(sheet)), "5.6.4.2");
    }
    if (WITH_READINGS.holdsFor(sheet)) {
      programme
          .add(
              TERMS.text("programme.readings"),
              Optional.of(TERMS.text("programme.readings.value")),
              "5.6.4.3")
          .add(
              TERMS.text("programme.end"),
              Optional.of(TERMS.text("programme.end.value")),
              "5.6.4.4");
    }
    return programme.build();
  }

  static void checkSheet(Sheet sheet, OutcomeBuilder out) {
    SharedRules.checkSoil(sheet, out);
    out.rule(SEATING).atMost(sheet, SwellingInputs.SEATING_PRESSURE, MOST_SEATING);
    if (sheet.is(SwellingInputs.ONE_MONOLITH, YesNo.NO)) {
      out.check(
          SharedRules.SIZE,
          false,
          Address.of(SwellingInputs.ONE_MONOLITH),
          () -> TERMS.text("several-monoliths"));
    }
    if (SwellingInputs.RESTRAINED.holdsFor(sheet)) {
      sheet
          .find(SpecimenFields.DIAMETER)
          .ifPresent(
              d ->
                  sheet
                      .find(SpecimenFields.HEIGHT)
                      .ifPresent(
                          h ->
                              SharedRules.checkRing(
                                  sheet, d, h, Address.of(SpecimenFields.DIAMETER), out)));
    }
  }

  /** The series may stop early (5.6.1.3), but must not skip a prescribed pressure. */
  static void checkSeries(SwellCurve curve, Sheet sheet, OutcomeBuilder out) {
    List<SwellCurve.Level> levels = curve.levels();
    if (levels.isEmpty()) {
      return;
    }
    double greatest = levels.getLast().pressure().in(MPA);
    List<Double> missed =
        FIRST_PRESSURES.stream()
            .filter(due -> due <= Math.max(greatest, FIRST_PRESSURES.get(1)))
            .filter(
                due ->
                    levels.stream()
                        .noneMatch(level -> Limits.near(level.pressure().in(MPA), due, ABOUT)))
            .toList();
    out.check(
        SERIES,
        missed.isEmpty(),
        sheet.rows(SwellingInputs.READINGS).getFirst().address(SwellingInputs.PRESSURE),
        () -> TERMS.text("missed-pressures", Programme.pressures(missed)));
    for (int i = 1; i < levels.size(); i++) {
      double step = levels.get(i).pressure().in(MPA) - levels.get(i - 1).pressure().in(MPA);
      out.rule(SERIES)
          .atMost(TERMS.text("subject.step"), MPA.of(step), MPA.of(0.2), levels.get(i).place());
    }
  }
}
