package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.LITRE;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.compression.CompressionFields;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.compression.Reading;
import org.gruntlab.methods.soil.suffusion.SuffusionInputs.State;

/** The rules on how far and how attentively a specimen was leached (5.5.4.5 to 5.5.4.8). */
final class LeachingChecks {
  private static final Terms TERMS = SuffusionInputs.TERMS;

  /** As for the times of 5.4.4.4, an interval or a volume may be half as much again. */
  private static final double LATITUDE = 1.5;

  private static final double LAST_STRETCH = 0.1;

  private final Sheet sheet;
  private final Trial trial;
  private final OutcomeBuilder out;

  LeachingChecks(Sheet sheet, Trial trial, OutcomeBuilder out) {
    this.sheet = sheet;
    this.trial = trial;
    this.out = out;
  }

  /** 5.5.4.7, for the step in which the water began to flow. */
  void checkGaugeTimes() {
    Optional<LoadStep> flow =
        trial.steps(State.LEACHED).stream()
            .findFirst()
            .filter(
                step ->
                    step.curve().size() >= 3
                        && (trial.role() != State.LEACHED || step.number() == 0));
    flow.ifPresent(
        step -> {
          double before = 0;
          for (Reading reading :
              step.readings().stream().filter(each -> each.time().isPresent()).toList()) {
            double minutes = reading.time().orElseThrow().in(MINUTE);
            checkWait(
                SuffusionRules.GAUGE_TIMES,
                MINUTE.of(minutes - before),
                gaugeInterval(before),
                reading.row());
            before = minutes;
          }
        });
  }

  void check(Leaching leaching) {
    checkFiltrateTimes(leaching.filtrates());
    Address end = leaching.filtrates().getLast().row().address();
    Text subject = trial.specimen().about(SuffusionResults.DEGREE.caption());
    if (trial.role() == State.LEACHED) {
      leaching
          .ownSalinity()
          .or(() -> trial.specimen().find(SuffusionInputs.SALINITY))
          .flatMap(salinity -> SuffusionNorms.leastDegree(sheet, salinity))
          .ifPresent(
              least ->
                  out.rule(SuffusionRules.DESALTED).atLeast(subject, leaching.best(), least, end));
      return;
    }
    Optional<Quantity> gain = lastGain(leaching);
    gain.ifPresent(
        strain ->
            out.rule(SuffusionRules.END)
                .atMost(
                    trial.specimen().about(TERMS.text("subject.last-gain")),
                    strain,
                    ONE.of(0.001),
                    end));
    if (gain.isPresent() || !leaching.best().atLeast(ONE.of(0.6))) {
      out.rule(SuffusionRules.END).atLeast(subject, leaching.best(), ONE.of(0.6), end);
    }
  }

  /** The strain gained since the degree was 0.1 short of its last value. */
  private Optional<Quantity> lastGain(Leaching leaching) {
    List<Leaching.Filtrate> read =
        leaching.filtrates().stream().filter(filtrate -> filtrate.reading().isPresent()).toList();
    return Polyline.of(
            read,
            filtrate -> leaching.at(filtrate, leaching.best()).amount(),
            filtrate -> filtrate.reading().orElseThrow().strain().in(ONE))
        .yAt(leaching.best().in(ONE) - LAST_STRETCH)
        .stream()
        .mapToObj(
            earlier -> ONE.of(trial.compression().steps().getLast().strain().in(ONE) - earlier))
        .findFirst();
  }

  private void checkFiltrateTimes(List<Leaching.Filtrate> filtrates) {
    Leaching.Filtrate first = filtrates.getFirst();
    if (!first.volume().atMost(LITRE.of(0.05 * LATITUDE))) {
      out.check(
          SuffusionRules.FILTRATE_TIMES,
          false,
          first.row().address(SuffusionInputs.VOLUME),
          () -> trial.specimen().about(TERMS.text("first-filtrate", first.volume())));
    }
    for (int i = 1; i < filtrates.size(); i++) {
      Optional<Double> from = minutes(filtrates.get(i - 1));
      Optional<Double> to = minutes(filtrates.get(i));
      if (from.isPresent() && to.isPresent()) {
        checkWait(
            SuffusionRules.FILTRATE_TIMES,
            MINUTE.of(to.get() - from.get()),
            i == 1 ? Optional.of(DAY.of(3)) : SuffusionNorms.filtrateInterval(sheet),
            filtrates.get(i).row());
      }
    }
  }

  private static Optional<Double> minutes(Leaching.Filtrate filtrate) {
    return filtrate
        .reading()
        .flatMap(Reading::time)
        .or(() -> filtrate.row().find(CompressionFields.TIME))
        .map(time -> time.in(MINUTE));
  }

  private Optional<Quantity> gaugeInterval(double afterMinutes) {
    if (Limits.atLeast(afterMinutes, 360)) {
      return SuffusionNorms.gaugeInterval(sheet);
    }
    return Optional.of(Limits.atLeast(afterMinutes, 60) ? HOUR.of(1) : MINUTE.of(15));
  }

  private void checkWait(Rule rule, Quantity wait, Optional<Quantity> interval, Row row) {
    interval.ifPresent(
        due ->
            out.check(
                rule,
                wait.atMost(due.unit().of(due.amount() * LATITUDE)),
                row.address(),
                () -> trial.specimen().about(TERMS.text("long-wait", wait.to(due.unit()), due))));
  }
}
