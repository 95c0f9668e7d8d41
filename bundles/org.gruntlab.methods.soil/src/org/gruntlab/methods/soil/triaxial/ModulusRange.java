package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Specimen;

/**
 * The part of a drained curve to which the straight line of 5.3.7.6 is fitted.
 *
 * @param from the effective vertical stress at which it begins
 * @param points two or more
 */
record ModulusRange(Value from, Value to, List<Reading> points) {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final Formula START =
      new Formula("5.3.7.6", Basis.RULING, "σ′_1,a", TERMS.text("formula.range-start"));
  private static final Formula END =
      new Formula("5.3.7.6", Basis.RULING, "σ′_1,b", TERMS.text("formula.range-end"));
  private static final Formula AT_STRESS =
      new Formula("5.3.7.6", Basis.RULING, "ε_1", TERMS.text("formula.strain-at"));
  private static final double USUAL_SPAN = 1.6;

  /**
   * A reading this far below the greatest deviator so far, as a share of the peak, is unloading.
   */
  private static final double UNLOADED = 0.02;

  /** A step that is meant to lie on an end of the range misses it by the area correction. */
  private static final double ON_THE_END = 0.005;

  /**
   * @param reference whether the sheet's own range is meant for this specimen
   * @return nothing if no range was asked for and the curve is too short to offer one
   */
  static Optional<ModulusRange> of(Failure failure, boolean reference, OutcomeBuilder out) {
    Compression compression = failure.compression();
    Specimen specimen = compression.specimen();
    Function<NumberField, Optional<Value>> given =
        field -> reference ? specimen.find(field) : specimen.row().flatMap(row -> row.find(field));
    Optional<Value> givenFrom = given.apply(TriaxialInputs.MODULUS_FROM);
    Optional<Value> givenTo = given.apply(TriaxialInputs.MODULUS_TO);
    boolean automatic = givenFrom.isEmpty() && givenTo.isEmpty();
    List<Reading> curve = rising(failure);
    if (curve.size() < 2 && automatic) {
      return Optional.empty();
    }
    Value start = curve.getFirst().effectiveVertical().orElseThrow();
    Value from = givenFrom.orElseGet(() -> START.gives(start.in(MPA), MPA, start));
    Value to = givenTo.orElseGet(() -> usualEnd(failure, from, curve));
    Address place =
        specimen.address(
            givenTo.isPresent() ? TriaxialInputs.MODULUS_TO : TriaxialInputs.MODULUS_FROM);
    Quantity top = MPA.of(curve.stream().mapToDouble(ModulusRange::vertical).max().orElseThrow());
    if (from.atLeast(to) || !isCovered(from, to, start, top)) {
      throw new Refusal(
          "5.3.7.6", compression.about("range-off-curve", from, to, start, top), place);
    }
    List<Reading> points = points(compression, curve, from, to);
    if (points.size() < 2) {
      throw new Refusal("5.3.7.6", compression.about("range-empty", from, to), place);
    }
    out.add(
        Finding.info(
                "5.3.7.6",
                compression.about(
                    automatic ? "range-automatic" : "range-given", printed(from), printed(to)))
            .at(place));
    return Optional.of(new ModulusRange(from, to, points));
  }

  /** σ′1 in MPa. */
  static double vertical(Reading reading) {
    return reading.confining() + reading.q();
  }

  /**
   * The readings of first loading up to failure; of a load step only the last, when it has settled.
   */
  static List<Reading> rising(Failure failure) {
    Compression compression = failure.compression();
    int end = failure.lastRow();
    List<Reading> candidates =
        compression.isStepped()
            ? compression.steps().stream()
                .map(List::getLast)
                .takeWhile(reading -> reading.row().address().row() <= end)
                .toList()
            : failure.before();
    List<Reading> rising = new ArrayList<>();
    double greatest = Double.NEGATIVE_INFINITY;
    for (Reading reading : candidates) {
      greatest = Math.max(greatest, reading.q());
      if (reading.q() >= greatest - UNLOADED * failure.state().q()) {
        rising.add(reading);
      }
    }
    return rising.isEmpty() ? List.of(compression.first()) : rising;
  }

  /** The strain at which a curve first reaches an effective vertical stress. */
  static OptionalDouble strainAt(List<Reading> curve, Measured stress) {
    return Polyline.of(curve, Reading::strain, ModulusRange::vertical).xAt(stress.in(MPA));
  }

  private static Text printed(Value stress) {
    return stress.quantity().to(MPA).text(TriaxialJournal.EFFECTIVE_VERTICAL.rounding());
  }

  private static boolean isCovered(Value from, Value to, Measured start, Measured top) {
    return (from.atLeast(start) || Limits.near(start.in(MPA), from.in(MPA), CurveAudit.SMALL_LOAD))
        && (to.atMost(top) || Pressures.isSame(top, to));
  }

  private static Value usualEnd(Failure failure, Value from, List<Reading> curve) {
    Value last = failure.state().effectiveVertical().orElseThrow().as("σ′_1f", MPA);
    double most =
        failure.pick() == Failure.Pick.STILL_RISING
            ? vertical(curve.getLast())
            : (from.in(MPA) + last.in(MPA)) / 2;
    return END.gives(
        from.in(MPA) > 0 ? Math.min(USUAL_SPAN * from.in(MPA), most) : most, MPA, from, last);
  }

  /**
   * The readings in the range; where they are fewer than two, also the curve's points at its ends.
   */
  private static List<Reading> points(
      Compression compression, List<Reading> curve, Value from, Value to) {
    double slack = ON_THE_END * to.in(MPA);
    List<Reading> inside =
        curve.stream()
            .filter(
                reading ->
                    Limits.within(vertical(reading), from.in(MPA) - slack, to.in(MPA) + slack))
            .toList();
    if (inside.size() > 1) {
      return inside;
    }
    Compression chords =
        new Compression(
            compression.specimen(),
            compression.cylinder(),
            compression.unevenness(),
            compression.backPressure(),
            curve,
            curve);
    Stream<Reading> ends =
        Stream.of(from, to)
            .flatMap(
                stress ->
                    strainAt(curve, stress).stream()
                        .mapToObj(strain -> AT_STRESS.gives(strain, ONE, stress)))
            .flatMap(strain -> chords.at(strain).stream());
    return Stream.concat(inside.stream(), ends)
        .distinct()
        .sorted(Comparator.comparingDouble(Reading::strain))
        .toList();
  }
}
