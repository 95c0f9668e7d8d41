package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;
import static org.gruntlab.method.unit.Units.SECOND;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.common.Runs;

/** The rules on how one specimen was loaded (5.2.4). */
record ProcedureChecks(Loading loading, List<Failure> failures, OutcomeBuilder out) {
  private static final Terms TERMS = UniaxialInputs.TERMS;
  private static final Unit MPA_PER_SECOND = Unit.of("MPa/s");
  private static final Unit PERCENT_PER_MINUTE = Unit.of("%/min");
  private static final int LEAST_READINGS = 10;

  void check() {
    Optional<Failure> own =
        failures.stream().filter(failure -> failure.loading() == loading).findFirst();
    own.ifPresent(
        failure -> {
          checkReadings(failure.peak());
          checkEnd(failure.peak());
        });
    Optional<Quantity> strength =
        own.map(failure -> failure.strength().quantity()).or(this::strengthOfTwins);
    if (loading.isRock()) {
      strength.ifPresent(this::checkModulusLoad);
      checkRockPace(strength);
    } else if (UniaxialRules.isClayey(loading.sheet())) {
      checkClayPace();
    }
  }

  /** That of the crushed specimens in the same state, or else the expected one. */
  private Optional<Quantity> strengthOfTwins() {
    return failures.stream()
        .filter(failure -> failure.loading().moisture() == loading.moisture())
        .mapToDouble(failure -> failure.strength().in(MPA))
        .average()
        .stream()
        .mapToObj(MPA::of)
        .findFirst()
        .or(() -> loading.sheet().find(UniaxialInputs.EXPECTED_STRENGTH).map(Value::quantity));
  }

  private void checkReadings(Peak peak) {
    if (loading.curve().size() > 1) {
      long count =
          loading.upTo(peak.at()).stream()
              .filter(reading -> reading.axial().isPresent())
              .mapToDouble(Reading::megapascals)
              .filter(stress -> stress > 0)
              .distinct()
              .count();
      out.rule(UniaxialRules.READINGS)
          .atLeast(
              loading.about("subject.readings"),
              ONE.of(count),
              ONE.of(LEAST_READINGS),
              peak.at().row().address());
    }
  }

  private void checkEnd(Peak peak) {
    Address place = peak.at().row().address();
    Value limit = loading.sheet().get(UniaxialInputs.STRAIN_LIMIT);
    boolean seenToFail = loading.find(UniaxialInputs.FAILED).equals(Optional.of(YesNo.YES));
    if (!loading.isRock() && peak.strain().filter(strain -> !strain.atMost(limit)).isPresent()) {
      out.check(
          UniaxialRules.END,
          false,
          place,
          () ->
              loading.about(
                  "past-limit", peak.strain().orElseThrow().quantity().to(PERCENT), limit));
    } else if (seenToFail
        || peak.pick() != Peak.Pick.GIVEN && peak.pick() != Peak.Pick.BY_OPERATOR) {
      out.check(
          UniaxialRules.END,
          seenToFail || peak.pick() != Peak.Pick.LAST_READING,
          place,
          () -> loading.about("no-peak", UniaxialInputs.FAILED));
    }
  }

  private void checkModulusLoad(Quantity strength) {
    if (!loading.isForStrength() || !loading.falling().isEmpty()) {
      Reading top = loading.isForStrength() ? loading.falling().getFirst() : loading.greatest();
      out.rule(UniaxialRules.MODULUS_LOAD)
          .within(
              loading.about("subject.modulus-load"),
              ONE.of(top.megapascals() / strength.in(MPA)),
              PERCENT.of(50),
              PERCENT.of(60),
              top.row().address());
    }
  }

  private void checkRockPace(Optional<Quantity> strength) {
    Reading top = loading.falling().isEmpty() ? loading.greatest() : loading.falling().getFirst();
    List<Reading> way = loading.upTo(top);
    if (loading.find(UniaxialInputs.REGIME).equals(Optional.of(UniaxialInputs.Regime.STEPPED))) {
      strength.ifPresent(known -> checkSteps(way, known));
      return;
    }
    double start = way.size() > 1 ? way.getFirst().megapascals() : 0;
    duration(way)
        .ifPresent(
            time ->
                out.rule(UniaxialRules.PACE)
                    .within(
                        loading.about("subject.rate"),
                        MPA_PER_SECOND.of((top.megapascals() - start) / time.in(SECOND)),
                        MPA_PER_SECOND.of(0.1),
                        MPA_PER_SECOND.of(0.5),
                        top.row().address()));
  }

  /** The steps are set before the strength is known, so we allow 5 to 15 % for the 10 % asked. */
  private void checkSteps(List<Reading> way, Quantity strength) {
    List<List<Reading>> steps = Runs.ofEqual(way, Reading::megapascals);
    // Failure may cut the last step short.
    List<List<Reading>> whole =
        loading.isForStrength() ? steps.subList(0, steps.size() - 1) : steps;
    if (whole.size() > 1) {
      double step =
          (whole.getLast().getFirst().megapascals() - way.getFirst().megapascals())
              / (whole.size() - 1);
      out.rule(UniaxialRules.PACE)
          .within(
              loading.about("subject.step"),
              ONE.of(step / strength.in(MPA)),
              PERCENT.of(5),
              PERCENT.of(15),
              way.get(1).row().address());
    }
  }

  private void checkClayPace() {
    Address place = loading.readings().getLast().row().address(UniaxialInputs.TIME);
    duration(loading.readings())
        .ifPresent(
            time -> {
              out.rule(UniaxialRules.PACE)
                  .within(
                      loading.specimen().about(UniaxialInputs.DURATION.caption()),
                      time,
                      MINUTE.of(2),
                      MINUTE.of(15),
                      place);
              loading
                  .readings()
                  .getLast()
                  .strain(Direction.AXIAL)
                  .map(strain -> PERCENT_PER_MINUTE.of(strain.in(PERCENT) / time.in(MINUTE)))
                  .filter(
                      rate -> !rate.within(PERCENT_PER_MINUTE.of(0.5), PERCENT_PER_MINUTE.of(2)))
                  .ifPresent(
                      rate ->
                          out.add(
                              Finding.info("5.2.4.1", loading.about("unusual-rate", rate))
                                  .at(place)));
            });
  }

  private Optional<Quantity> duration(List<Reading> way) {
    List<Row> timed =
        way.stream().map(Reading::row).filter(row -> row.has(UniaxialInputs.TIME)).toList();
    if (timed.size() < 2 || timed.size() < way.size()) {
      return loading.specimen().find(UniaxialInputs.DURATION).map(Value::quantity);
    }
    double minutes =
        timed.getLast().get(UniaxialInputs.TIME).in(MINUTE)
            - timed.getFirst().get(UniaxialInputs.TIME).in(MINUTE);
    if (minutes <= 0) {
      throw new Refusal(
          "5.2.4.1",
          loading.specimen().about(TERMS.text("time-stands")),
          timed.getLast().address(UniaxialInputs.TIME));
    }
    return Optional.of(MINUTE.of(minutes));
  }
}
