package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** The swells and the water content that the test gives. */
final class SwellResults {
  private static final Terms TERMS = SwellingInputs.TERMS;
  private static final String CLAUSE = "5.6.5.1";

  static final Output.Numeric FREE_SWELL =
      TERMS.output("eps_sw0", "ε_sw0", ONE, Rounding.decimals(3));
  static final Output.Verbal CLASS = TERMS.verbal("swelling_class");
  static final Output.Numeric LOADED_SWELL =
      TERMS.output("eps_sw", "ε_sw", ONE, Rounding.decimals(3));
  static final Output.Numeric LOAD = TERMS.output("p", "p", MPA, Rounding.upTo(4));
  static final Output.Numeric WATER_CONTENT =
      TERMS.output("w_sw", "w_sw", PERCENT, Rounding.decimals(1));

  private static final Formula BETWEEN =
      new Formula("5.6.5.2", Basis.RULING, "ε_sw", "ε_1 + (ε_2 − ε_1)·(p − p_1)/(p_2 − p_1)");
  private static final Formula MEAN =
      new Formula("5.6.4.5", Basis.RULING, "w_sw", TERMS.text("formula.mean"));

  /** Swell that grows with the pressure by more than this is more than the scatter of twins. */
  private static final double SCATTER = 0.002;

  private SwellResults() {}

  static void giveFree(List<Swell> free, OutcomeBuilder out) {
    if (free.isEmpty()) {
      return;
    }
    Value swell = SwellCurve.meanStrain(free);
    out.result(FREE_SWELL, swell);
    if (swell.in(ONE) < -SCATTER) {
      out.add(
          Finding.warning(CLAUSE, TERMS.text("free-sinks", SwellingInputs.DIRECTION))
              .at(free.getFirst().place()));
      return;
    }
    String code = classOf(FREE_SWELL.rounding().round(swell.in(ONE)).doubleValue());
    Text words = TERMS.text("class." + code);
    out.result(
        CLASS,
        code,
        words,
        List.of(
            new Ground(
                "25100",
                Basis.READ,
                words.plus(": ", TERMS.text("limits." + code)),
                List.of(swell))));
  }

  /** GOST 25100, by the swell as it is printed. */
  private static String classOf(double swell) {
    if (swell <= 0.08) {
      return swell < 0.04 ? "non-swelling" : "slightly-swelling";
    }
    return swell <= 0.12 ? "moderately-swelling" : "highly-swelling";
  }

  /** The swell under the design pressure, or under the only pressure tested. */
  static void giveLoaded(SwellCurve curve, Sheet sheet, OutcomeBuilder out) {
    List<SwellCurve.Level> levels = curve.levels();
    IntStream.range(1, levels.size())
        .filter(i -> levels.get(i).strain().in(ONE) > levels.get(i - 1).strain().in(ONE) + SCATTER)
        .mapToObj(levels::get)
        .findFirst()
        .ifPresent(
            level ->
                out.add(
                    Finding.warning(
                            CLAUSE,
                            TERMS.text(
                                "grows-with-load", level.pressure(), SwellingInputs.DIRECTION))
                        .at(level.place())));
    sheet
        .find(SwellingInputs.DESIGN_PRESSURE)
        .or(() -> levels.size() == 1 ? Optional.of(levels.getFirst().pressure()) : Optional.empty())
        .ifPresent(
            pressure -> {
              out.result(LOADED_SWELL, under(curve, pressure));
              out.result(LOAD, pressure);
            });
  }

  private static Value under(SwellCurve curve, Value pressure) {
    List<SwellCurve.Level> levels = curve.levels();
    for (int i = 0; i < levels.size(); i++) {
      Value tested = levels.get(i).pressure();
      if (pressure.within(tested, tested)) {
        return levels.get(i).strain();
      }
      if (i > 0 && pressure.within(levels.get(i - 1).pressure(), tested)) {
        return BETWEEN.gives(
            curve.chord(i).at(pressure.in(MPA)),
            ONE,
            Stream.concat(Stream.of(pressure), curve.ends(i).stream()).toList());
      }
    }
    throw new Refusal(
        "5.6.5.2",
        TERMS.text("untested-pressure", pressure),
        Address.of(SwellingInputs.DESIGN_PRESSURE));
  }

  /** It depends on the pressure, so of a series only the free swell's is the test's own. */
  static void giveWaterContent(List<Swell> swells, Sheet sheet, OutcomeBuilder out) {
    List<Value> own =
        swells.stream()
            .filter(swell -> swell.isFree() || swells.size() == 1)
            .flatMap(swell -> swell.specimen().find(SpecimenFields.FINAL_WATER_CONTENT).stream())
            .toList();
    Optional<Value> water =
        own.size() > 1
            ? Optional.of(
                MEAN.gives(
                    own.stream().mapToDouble(value -> value.in(PERCENT)).average().orElseThrow(),
                    PERCENT,
                    own))
            : own.stream().findFirst().or(() -> sheet.find(SpecimenFields.FINAL_WATER_CONTENT));
    water.ifPresent(value -> out.result(WATER_CONTENT, value));
  }
}
