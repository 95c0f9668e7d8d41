package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.unit.Limits;

/** The rules on where a pit is sounded and where its blocks are cut (1.2, 1.7). */
final class ProgrammeChecks {
  private static final Terms TERMS = SoundingInputs.TERMS;

  private static final int SOUNDINGS_PER_CONTROL = 10;
  private static final double ZONE_PER_WIDTH = 1.5;
  private static final double METRES_BETWEEN_BLOCKS_IN_ZONE = 2;

  private final Sheet sheet;
  private final List<Horizon> horizons;
  private final OutcomeBuilder out;

  ProgrammeChecks(Sheet sheet, List<Horizon> all, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
    horizons = all.stream().filter(horizon -> horizon.isSounded() || horizon.hasBlock()).toList();
  }

  void check() {
    checkControls();
    if (horizons.size() < 2) {
      return;
    }
    for (int i = 1; i < horizons.size(); i++) {
      checkGap("subject.gap", horizons.get(i - 1), horizons.get(i), 1);
    }
    if (sheet.has(SoundingInputs.COLUMN_LOAD)
        || sheet.has(SoundingInputs.STRIP_LOAD)
        || sheet.has(SoundingInputs.STAGE)) {
      checkBlocks();
    }
  }

  /** In a pit of fewer than ten soundings the control may be due in another pit. */
  private void checkControls() {
    long soundings = horizons.stream().filter(Horizon::isSounded).count();
    long controls =
        horizons.stream().filter(horizon -> horizon.isSounded() && horizon.hasBlock()).count();
    if (controls > 0 || soundings >= SOUNDINGS_PER_CONTROL) {
      out.rule(SoundingRules.CONTROL)
          .atLeast(
              TERMS.text("subject.controls"),
              ONE.of(controls),
              ONE.of(soundings / SOUNDINGS_PER_CONTROL),
              Address.of(SoundingInputs.HORIZONS));
    }
  }

  private void checkBlocks() {
    if (isLightBuilding()) {
      return;
    }
    out.check(
        SoundingRules.SPACING,
        horizons.stream().anyMatch(Horizon::hasBlock),
        Address.of(SoundingInputs.HORIZONS),
        () -> TERMS.text("no-blocks"));
    Optional<SoundingInputs.Stage> stage = sheet.find(SoundingInputs.STAGE);
    // What is not known of the footing or the stage is taken in the pit's favour.
    double belowZone = stage.equals(Optional.of(SoundingInputs.Stage.WORKING)) ? 3 : 5;
    double zoneBottom =
        metres(SoundingInputs.FOOTING_DEPTH)
            + ZONE_PER_WIDTH * metres(SoundingInputs.FOOTING_WIDTH);
    Horizon above = horizons.getFirst();
    for (Horizon horizon : horizons) {
      if (horizon.hasBlock() || horizon == horizons.getLast()) {
        boolean dueInZone =
            Limits.atMost(metres(above) + METRES_BETWEEN_BLOCKS_IN_ZONE, zoneBottom);
        checkGap(
            "subject.block-gap",
            above,
            horizon,
            dueInZone ? METRES_BETWEEN_BLOCKS_IN_ZONE : belowZone);
        above = horizon;
      }
    }
  }

  /** Sounding alone will do for it. A building of unknown load is not taken to be light. */
  private boolean isLightBuilding() {
    return (sheet.has(SoundingInputs.COLUMN_LOAD) || sheet.has(SoundingInputs.STRIP_LOAD))
        && isAtMost(SoundingInputs.COLUMN_LOAD, 30)
        && isAtMost(SoundingInputs.STRIP_LOAD, 10);
  }

  private boolean isAtMost(NumberField load, double most) {
    return sheet.find(load).stream().allMatch(given -> given.atMost(load.unit().of(most)));
  }

  private void checkGap(String subject, Horizon above, Horizon below, double mostMetres) {
    out.rule(SoundingRules.SPACING)
        .atMost(
            TERMS.text(subject, above.depth().orElseThrow(), below.depth().orElseThrow()),
            METRE.of(metres(below) - metres(above)),
            METRE.of(mostMetres),
            below.place());
  }

  private double metres(NumberField field) {
    return sheet.find(field).map(length -> length.in(METRE)).orElse(0.0);
  }

  private static double metres(Horizon horizon) {
    return horizon.depth().orElseThrow().in(METRE);
  }
}
