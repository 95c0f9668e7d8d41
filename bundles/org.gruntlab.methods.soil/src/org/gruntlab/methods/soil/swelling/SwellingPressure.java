package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** The pressure under which wetted soil does not swell (5.6.5.2). */
record SwellingPressure(Value value, Way way) {
  private static final Terms TERMS = SwellingInputs.TERMS;
  private static final String CLAUSE = "5.6.5.2";

  static final Output.Numeric PRESSURE = TERMS.output("p_sw", "p_sw", MPA, Rounding.decimals(3));
  static final Output.Verbal FOUND_BY = TERMS.verbal("p_sw_by");
  static final Output.Numeric MEASURED =
      TERMS.output("p_sw_measured", "p_sw", MPA, Rounding.decimals(3));

  private static final Formula ZERO =
      new Formula(CLAUSE, Basis.RULING, "p_sw", "p_1 + (p_2 − p_1)·ε_1/(ε_1 − ε_2)");
  private static final Formula FROM_FORCE =
      new Formula("5.6.4.2", Basis.READ, "p_sw", "10·F/(π·d²/4)");

  /** How it was found. */
  enum Way implements Choice {
    INTERPOLATED,
    PRESUMED,
    MEASURED,
    BY_OPERATOR
  }

  /** The pressure that held a wetted specimen at its height (5.6.4.2, note). */
  static Optional<Value> measured(Sheet sheet, OutcomeBuilder out) {
    return sheet
        .find(SwellingInputs.RESTRAINING_FORCE)
        .or(
            () ->
                sheet
                    .find(SwellingInputs.DYNAMOMETER)
                    .map(
                        reading -> Calibration.DYNAMOMETER.read(sheet, "5.6.4.2").at(reading, out)))
        .map(
            force -> {
              Value d = sheet.get(SpecimenFields.DIAMETER);
              return FROM_FORCE.gives(
                  10 * force.in(KN) / (Math.PI * d.in(CM) * d.in(CM) / 4), MPA, force, d);
            })
        .or(() -> sheet.find(SwellingInputs.RESTRAINING_PRESSURE));
  }

  /** The operator's, or else the curve's crossing, the measured one, or the curve's extension. */
  static Optional<SwellingPressure> find(
      SwellCurve curve, Optional<Value> measured, Sheet sheet, OutcomeBuilder out) {
    Optional<Value> chosen = sheet.find(SwellingInputs.PRESSURE_AT);
    chosen.ifPresent(
        pressure ->
            out.add(
                Finding.info(CLAUSE, TERMS.text("overridden", pressure))
                    .at(Address.of(SwellingInputs.PRESSURE_AT))));
    return chosen
        .map(pressure -> new SwellingPressure(pressure, Way.BY_OPERATOR))
        .or(() -> crossing(curve))
        .or(() -> measured.map(pressure -> new SwellingPressure(pressure, Way.MEASURED)))
        .or(() -> extension(curve, out));
  }

  void give(OutcomeBuilder out) {
    Text words = TERMS.text("p_sw_by." + way.id());
    out.result(PRESSURE, value);
    out.result(
        FOUND_BY,
        way.id(),
        words,
        List.of(
            new Ground(
                way == Way.MEASURED ? "5.6.4.2" : CLAUSE, Basis.READ, words, List.of(value))));
  }

  private static Optional<SwellingPressure> crossing(SwellCurve curve) {
    List<SwellCurve.Level> levels = curve.levels();
    return IntStream.range(1, levels.size())
        .filter(i -> levels.get(i - 1).strain().in(ONE) > 0 && levels.get(i).strain().in(ONE) <= 0)
        .mapToObj(i -> new SwellingPressure(zero(curve, i), Way.INTERPOLATED))
        .findFirst();
  }

  private static Optional<SwellingPressure> extension(SwellCurve curve, OutcomeBuilder out) {
    List<SwellCurve.Level> levels = curve.levels();
    if (levels.isEmpty()) {
      return Optional.empty();
    }
    SwellCurve.Level last = levels.getLast();
    if (levels.size() == 1) {
      out.add(Finding.info(CLAUSE, TERMS.text("one-pressure")).at(last.place()));
      return Optional.empty();
    }
    if (last.strain().in(ONE) <= 0) {
      Text words = TERMS.text("no-swell");
      out.result(
          FOUND_BY,
          "none",
          words,
          List.of(
              new Ground(
                  CLAUSE,
                  Basis.RULING,
                  words,
                  levels.stream().map(SwellCurve.Level::strain).toList())));
      return Optional.empty();
    }
    if (last.strain().atLeast(levels.get(levels.size() - 2).strain())) {
      throw new Refusal(CLAUSE, TERMS.text("does-not-fall"), last.place());
    }
    Value pressure = zero(curve, levels.size() - 1);
    boolean far = !pressure.atMost(MPA.of(2 * last.pressure().in(MPA)));
    out.add(
        new Finding(
            far ? Severity.WARNING : Severity.INFO,
            CLAUSE,
            TERMS.text(far ? "presumed-far" : "presumed", last.pressure()),
            Optional.of(last.place())));
    return Optional.of(new SwellingPressure(pressure, Way.PRESUMED));
  }

  private static Value zero(SwellCurve curve, int index) {
    Line chord = curve.chord(index);
    return ZERO.gives(-chord.intercept() / chord.slope(), MPA, curve.ends(index));
  }
}
