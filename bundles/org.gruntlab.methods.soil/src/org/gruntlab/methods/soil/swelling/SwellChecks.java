package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.RuleCheck;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.ReadingSchedule;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.common.Stabilisation;
import org.gruntlab.methods.soil.common.TimedStrain;

/** The rules on one specimen and its readings. */
record SwellChecks(Swell swell, OutcomeBuilder out) {
  private static final Terms TERMS = SwellingInputs.TERMS;

  /** After the first hour, every two hours; the working day is taken to allow two such readings. */
  private static final double[] FIRST_MINUTES = {5, 10, 30, 60, 180, 300};

  private static final Quantity WINDOW = HOUR.of(16);
  private static final double STABLE_MM = 0.01;

  void check() {
    out.attempt(swell.isFree() ? this::checkFreeSize : this::checkRing);
    out.attempt(this::checkSchedule);
    out.attempt(this::checkStable);
    out.attempt(this::checkLoading);
    out.attempt(
        () ->
            specimen().find(SpecimenFields.FINAL_WATER_CONTENT).ifPresent(this::checkWaterContent));
  }

  private Specimen specimen() {
    return swell.specimen();
  }

  private void checkRing() {
    specimen()
        .find(SpecimenFields.DIAMETER)
        .ifPresent(
            d ->
                specimen()
                    .find(SpecimenFields.HEIGHT)
                    .ifPresent(
                        h ->
                            SharedRules.checkRing(
                                specimen().sheet(),
                                d,
                                h,
                                specimen().address(SpecimenFields.DIAMETER),
                                out)));
  }

  /** The proportion is that of the ring, before the specimen is trimmed. */
  private void checkFreeSize() {
    RuleCheck size =
        out.rule(SharedRules.SIZE)
            .atLeast(
                specimen().holding(SpecimenFields.DIAMETER), SpecimenFields.DIAMETER, MM.of(50));
    specimen()
        .find(SpecimenFields.DIAMETER)
        .ifPresent(
            d ->
                specimen()
                    .find(SwellingInputs.RING_HEIGHT)
                    .ifPresent(
                        h ->
                            size.within(
                                swell.about("subject.proportion"),
                                ONE.of(d.in(MM) / h.in(MM)),
                                ONE.of(2.5),
                                ONE.of(3),
                                specimen().address(SwellingInputs.RING_HEIGHT))));
    out.rule(SwellingRules.TRIMMING)
        .atLeast(specimen().holding(SpecimenFields.HEIGHT), SpecimenFields.HEIGHT, MM.of(10));
  }

  /** A record of only the start and the end shows nothing of the readings between them. */
  private void checkSchedule() {
    List<TimedStrain> course = swell.course();
    if (!course.isEmpty() && swell.onset().isEmpty()) {
      out.rule(SwellingRules.SCHEDULE)
          .atLeast(
              swell.about("subject.soaking"),
              MINUTE.of(course.getLast().minutes()),
              HOUR.of(72),
              swell.place());
    }
    if (course.size() > 2) {
      Optional<Quantity> missed = ReadingSchedule.firstMissed(course, FIRST_MINUTES);
      out.check(
          SwellingRules.SCHEDULE,
          missed.isEmpty(),
          swell.place(),
          () -> swell.about("missed-reading", missed.orElseThrow()));
      SharedRules.checkTwiceDaily(
          SwellingRules.SCHEDULE,
          swell.readings().stream().map(Swell.Reading::row).toList(),
          SwellingInputs.TIME,
          out);
    }
  }

  private void checkStable() {
    List<TimedStrain> course = swell.course();
    if (course.size() > 2) {
      specimen()
          .find(SpecimenFields.HEIGHT)
          .ifPresent(
              height ->
                  out.check(
                      SwellingRules.STABLE,
                      Stabilisation.isStable(course, WINDOW, ONE.of(STABLE_MM / height.in(MM))),
                      swell.place(),
                      () -> swell.about("unstable")));
    }
  }

  private void checkLoading() {
    Optional<Dials> dials = Dials.of(specimen(), swell.loading());
    if (dials.isEmpty() || swell.isFree()) {
      return;
    }
    SwellReader.checkOrder(specimen(), swell.loading());
    Row last = swell.loading().getLast();
    if (dials.get().rise(last).in(MM) > STABLE_MM) {
      out.add(
          Finding.warning("5.6.4.2", swell.about("rises-under-load", SwellingInputs.DIRECTION))
              .at(last.address()));
    }
    double height = specimen().holding(SpecimenFields.HEIGHT).get(SpecimenFields.HEIGHT).in(MM);
    List<TimedStrain> course =
        swell.loading().stream()
            .map(
                row ->
                    new TimedStrain(
                        row.get(SwellingInputs.TIME).in(MINUTE),
                        dials.get().rise(row).in(MM) / height))
            .toList();
    Stabilisation.window(SoilState.of(specimen().sheet()))
        .ifPresent(
            window ->
                out.check(
                    SwellingRules.SERIES,
                    Stabilisation.isStable(course, window, Stabilisation.STABLE_GAIN),
                    last.address(),
                    () -> swell.about("wetted-early", window)));
  }

  private void checkWaterContent(Value after) {
    Address place = specimen().address(SpecimenFields.FINAL_WATER_CONTENT);
    out.check(
        SwellingRules.FINAL_WATER, after.in(PERCENT) > 0, place, () -> swell.about("dry-after"));
    specimen()
        .find(SoilFields.WATER_CONTENT)
        .filter(before -> swell.onset().isPresent() && !after.atLeast(before))
        .ifPresent(
            before ->
                out.add(
                    Finding.warning(
                            "5.6.4.5",
                            specimen()
                                .about(
                                    TERMS.text(
                                        "drier-after", after, before.quantity().to(PERCENT))))
                        .at(place)));
  }
}
