package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.Specimen;

/** The state in which one specimen fails (5.3.4.4, 5.3.7.3). */
record Failure(Compression compression, Reading state, Pick pick) {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final Formula GREATEST =
      new Formula("5.3.7.3", Basis.READ, "q_f", TERMS.text("formula.greatest"));
  private static final Formula GREATEST_RATIO =
      new Formula("5.3.7.3", Basis.BEYOND_STANDARD, "q_f", TERMS.text("formula.greatest-ratio"));

  /** A greatest reading is a peak, and not noise, once the curve goes on by this strain… */
  private static final double STRAIN_PAST_PEAK = 0.0025;

  /** …or falls to this share of it. */
  private static final double FALLEN_TO = 0.98;

  /** Under a steady load the deviator sinks as the area grows, which is no sign of failure. */
  private static final double FALLEN_IN_A_STEP_TO = 0.95;

  /** A test stopped at the limit by its gauge falls a little short of it after corrections. */
  private static final double NEAR_LIMIT = 0.02;

  /** How the state was taken. */
  enum Pick implements Choice, Printable {
    GIVEN,
    PEAK,
    AT_LIMIT,
    STILL_RISING,
    STRESS_RATIO,
    BY_OPERATOR;

    @Override
    public Text text() {
      return TERMS.text("pick." + id());
    }
  }

  static Failure of(Compression compression, OutcomeBuilder out) {
    Failure failure =
        compression.isCurve()
            ? ofCurve(compression, out)
            : new Failure(compression, compression.first(), Pick.GIVEN);
    if (failure.state.q() <= 0) {
      throw new Refusal("5.3.7.3", compression.about("no-strength"), failure.state.row().address());
    }
    return failure;
  }

  Specimen specimen() {
    return compression.specimen();
  }

  /**
   * The index of the last row that counts: this state's, or the curve's last if it did not fail.
   */
  int lastRow() {
    return (pick == Pick.STILL_RISING ? compression.loading().getLast() : state)
        .row()
        .address()
        .row();
  }

  /** The readings of first loading up to failure. */
  List<Reading> before() {
    int last = lastRow();
    return compression.loading().stream()
        .takeWhile(reading -> reading.row().address().row() <= last)
        .toList();
  }

  /** σ′3 at failure, for a result that cannot do without it. */
  Value effectiveCell() {
    Address place = state.row().address(TriaxialInputs.PORE_PRESSURE);
    Value effective =
        state
            .pressures()
            .effective()
            .orElseThrow(
                () -> new Refusal("5.3.7.5", compression.about("no-pore-pressure"), place));
    if (!state.pressures().pore().orElseThrow().atMost(state.cell())) {
      throw new Refusal("5.3.7.5", compression.about("negative-effective", effective), place);
    }
    return effective;
  }

  private static Failure ofCurve(Compression compression, OutcomeBuilder out) {
    Specimen specimen = compression.specimen();
    Optional<Value> chosen = specimen.row().flatMap(row -> row.find(TriaxialInputs.FAILURE_AT));
    if (chosen.isPresent()) {
      Address place = specimen.address(TriaxialInputs.FAILURE_AT);
      out.add(Finding.info("5.3.7.3", compression.about("overridden", chosen.get())).at(place));
      return new Failure(
          compression,
          compression
              .at(chosen.get())
              .orElseThrow(
                  () ->
                      new Refusal(
                          "5.3.7.3", compression.about("override-off-curve", chosen.get()), place)),
          Pick.BY_OPERATOR);
    }
    Value limit = specimen.sheet().get(TriaxialInputs.STRAIN_LIMIT);
    List<Reading> within =
        new ArrayList<>(
            compression.loading().stream()
                .takeWhile(reading -> Limits.atMost(reading.strain(), limit.in(ONE)))
                .toList());
    if (within.stream().noneMatch(reading -> reading.strain() > 0)) {
      throw new Refusal(
          "5.3.7.3", compression.about("nothing-within-limit", limit), compression.place());
    }
    compression.at(limit).ifPresent(within::add);
    return TriaxialInputs.CU.holdsFor(specimen.sheet())
            && specimen.sheet().is(TriaxialInputs.CRITERION, TriaxialInputs.Criterion.STRESS_RATIO)
        ? byRatio(compression, within, limit)
        : byDeviator(compression, within, limit);
  }

  private static Failure byDeviator(Compression compression, List<Reading> within, Value limit) {
    Reading best = Collections.max(within, Comparator.comparingDouble(Reading::q));
    Reading last = within.getLast();
    boolean stepped = compression.isStepped();
    boolean fallen =
        last.strain() > best.strain()
            && last.q() < (stepped ? FALLEN_IN_A_STEP_TO : FALLEN_TO) * best.q();
    if (fallen || !stepped && last.strain() - best.strain() >= STRAIN_PAST_PEAK) {
      return new Failure(compression, picked(GREATEST, best, limit), Pick.PEAK);
    }
    if (Limits.near(last.strain(), limit.in(ONE), NEAR_LIMIT)) {
      return new Failure(compression, picked(GREATEST, best, limit), Pick.AT_LIMIT);
    }
    return new Failure(compression, picked(GREATEST, best, limit), Pick.STILL_RISING);
  }

  private static Failure byRatio(Compression compression, List<Reading> within, Value limit) {
    within.forEach(reading -> new Failure(compression, reading, Pick.GIVEN).effectiveCell());
    Reading best =
        Collections.max(
            within,
            Comparator.comparingDouble(reading -> Math.atan2(reading.q(), reading.confining())));
    boolean rising =
        best == compression.loading().getLast()
            && !Limits.near(best.strain(), limit.in(ONE), NEAR_LIMIT);
    return new Failure(
        compression,
        picked(GREATEST_RATIO, best, limit),
        rising ? Pick.STILL_RISING : Pick.STRESS_RATIO);
  }

  private static Reading picked(Formula formula, Reading best, Value limit) {
    Value deviator =
        formula.gives(
            best.q(), MPA, best.deviator(), best.deformation().strain().orElseThrow(), limit);
    return new Reading(
        best.row(), best.pressures(), deviator, best.deformation(), best.force(), best.area());
  }
}
