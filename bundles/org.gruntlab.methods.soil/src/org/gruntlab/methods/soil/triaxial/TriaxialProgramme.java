package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.common.Stabilisation;

/** The pressures, steps, rates and holds that 5.3 prescribes for the sheet's soil and scheme. */
final class TriaxialProgramme {
  private static final Terms TERMS = TriaxialInputs.TERMS;

  private final Sheet sheet;
  private final SoilState state;
  private final Regime regime;
  private final boolean dry;
  private final Programme programme = new Programme();

  TriaxialProgramme(Sheet sheet) {
    this.sheet = sheet;
    state = SoilState.of(sheet);
    regime = Regime.of(sheet);
    dry = TriaxialRules.DRY_MODULUS.holdsFor(sheet);
  }

  Optional<DerivedTable> table() {
    if (!dry) {
      addSaturation();
    }
    if (regime != Regime.UU) {
      addConsolidation();
    }
    if (!TriaxialInputs.STEPPED.holdsFor(sheet)) {
      addConstantRate();
    }
    if (!sheet.is(TriaxialInputs.LOADING, TriaxialInputs.Loading.CONSTANT_RATE)) {
      addSteps();
    }
    say(
        "end",
        regime == Regime.MODULUS ? "modulus" : "strength",
        regime == Regime.MODULUS ? "5.3.6.13" : "5.3.4.4");
    return programme.build();
  }

  private void addSaturation() {
    add(
        "reconsolidation-step",
        TriaxialNorms.reconsolidationStep(state)
            .map(
                most ->
                    most.equals(TriaxialNorms.HARD_SOIL_STEP)
                        ? Text.of("100–200").plus(" ", KPA)
                        : atMost(most)),
        "Е.1.3.3");
    add(
        "in-situ",
        TriaxialNorms.meanStress(sheet).map(mean -> mean.quantity().text(Rounding.decimals(3))),
        "Е.1.3.6");
    if (regime == Regime.UU) {
      say("reconsolidation", "hold", "5.3.4.1");
    } else {
      say("saturation", "back-pressure", "Е.2");
    }
  }

  private void addConsolidation() {
    Optional<TriaxialNorms.Consolidation> row = TriaxialNorms.consolidation(state);
    add(
        "pressures",
        row.filter(any -> regime != Regime.MODULUS)
            .map(known -> Programme.pressures(known.pressures())),
        "5.3.5.3");
    add(
        "pressure-steps",
        row.map(
            known ->
                known.firstStep() == known.laterStep()
                    ? MPA.of(known.firstStep()).text()
                    : TERMS.text(
                        "programme.pressure-steps.two",
                        MPA.of(known.firstStep()),
                        MPA.of(known.firstStepUpTo()),
                        MPA.of(known.laterStep()))),
        "5.3.5.3");
    add("hold", TriaxialNorms.hold(state), "5.3.5.4");
    if (dry) {
      add("last-hold", stable(TriaxialNorms.STABLE_VOLUME_GAIN), "5.3.6.11");
    } else if (state.soil().filter(TriaxialNorms::isCohesive).isPresent()) {
      say("last-hold", "t100", "5.3.5.4");
      say("consolidation-readings", "times", "5.3.5.5");
    }
  }

  private void addConstantRate() {
    if (!dry) {
      add(
          "rate",
          Optional.of(
              regime == Regime.UU
                  ? Rounding.asGiven()
                      .text(TriaxialNorms.LEAST_UU_RATE.amount())
                      .plus("–", TriaxialNorms.MOST_UU_RATE)
                  : atMost(rateLimit())),
          regime.loading().clause());
    }
    add("strain-gap", Optional.of(atMost(regime.strainGap())), regime.readings().clause());
  }

  private void addSteps() {
    String loading = regime.loading().clause();
    if (regime == Regime.MODULUS) {
      add(
          "load-steps",
          TriaxialNorms.modulusSteps(state)
              .map(
                  row ->
                      TERMS.text(
                          "programme.load-steps.table", row.step(1), row.step(2), row.step(7))),
          "5.3.6.8");
    } else {
      say("load-steps", regime == Regime.CD ? "total" : "effective", loading);
    }
    if (regime == Regime.UU) {
      say("step-hold", "quick", loading);
      say("step-readings", "end", "5.3.4.3");
      return;
    }
    add(
        "step-hold",
        dry
            ? stable(Stabilisation.STABLE_GAIN)
            : Optional.of(TERMS.text("programme.step-hold.rate", rateLimit())),
        dry ? "5.3.6.12" : loading);
    add(
        "step-readings",
        regime
            .timeGap()
            .map(gap -> TERMS.text("programme.step-readings.every", gap))
            .or(
                () ->
                    state
                        .soil()
                        .map(
                            soil ->
                                TERMS.text(
                                    soil == Soil.SAND
                                        ? "programme.step-readings.sand"
                                        : "programme.step-readings.clay"))),
        regime.readings().clause());
  }

  /** Formula Е.1, worked out as far as the sheet's own fields allow. */
  private Text rateLimit() {
    Preparation common =
        new Preparation(
            new Specimen("", sheet, Optional.empty()),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    Text factor =
        sheet
            .find(TriaxialInputs.DRAINAGE)
            .map(
                drainage ->
                    Rounding.asGiven().text(drainage.rateFactor(sheet.get(TriaxialInputs.SCHEME))))
            .orElse(Text.of("F"));
    return RateLimit.of(common, Optional.empty())
        .map(
            limit ->
                limit.speed().orElse(limit.strainRate()).quantity().text(Rounding.significant(3)))
        .orElse(TERMS.text("programme.rate.formula", factor));
  }

  private Optional<Text> stable(Quantity gain) {
    return Stabilisation.window(state).map(window -> TERMS.text("programme.stable", gain, window));
  }

  private static Text atMost(Printable limit) {
    return Text.of("≤").plus(" ", limit);
  }

  private void say(String item, String wording, String clause) {
    add(item, Optional.of(TERMS.text("programme." + item + "." + wording)), clause);
  }

  private void add(String item, Optional<? extends Printable> value, String clause) {
    programme.add(TERMS.text("programme." + item), value, clause);
  }
}
