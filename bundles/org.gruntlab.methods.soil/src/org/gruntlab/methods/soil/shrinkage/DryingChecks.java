package org.gruntlab.methods.soil.shrinkage;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.LITRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.swelling.SharedRules;

/** The numbered demands of 5.6 on shrinkage, and its programme. */
record DryingChecks(Sheet sheet, List<Reading> readings, OutcomeBuilder out) {
  private static final Terms TERMS = ShrinkageInputs.TERMS;
  private static final Rule DRIED = TERMS.rule("5.6.1.6");
  private static final Rule VESSEL = TERMS.rule("5.6.2.4");
  private static final Rule DIAMETERS = TERMS.rule("5.6.3.4");
  private static final Rule PASTE = TERMS.rule("5.6.3.6").when(ShrinkageInputs.REMOULDED);
  private static final Rule STAGES = TERMS.rule("5.6.4.6");
  static final List<Rule> RULES =
      List.of(SharedRules.SCOPE, SharedRules.SIZE, DRIED, VESSEL, DIAMETERS, PASTE, STAGES);

  // The standard asks for "no change" and "no moisture"; these are what we take them to mean.
  private static final Quantity SAME_SIZE = MM.of(0.05);
  private static final Quantity SAME_MASS = GRAM.of(0.02);
  private static final Quantity DRY = PERCENT.of(0.5);

  static Optional<DerivedTable> programme(Sheet sheet) {
    Programme programme = new Programme();
    if (ShrinkageInputs.REMOULDED.holdsFor(sheet)) {
      programme
          .add(
              TERMS.text("programme.paste"),
              sheet
                  .find(SoilFields.LIQUID_LIMIT)
                  .map(
                      limit ->
                          Rounding.decimals(1)
                              .text(limit.in(PERCENT) + 5)
                              .plus(
                                  "–",
                                  PERCENT.of(limit.in(PERCENT) + 10).text(Rounding.decimals(1)))),
              "5.6.3.6")
          .add(ShrinkageInputs.REST_TIME.caption(), Optional.of(HOUR.of(24)), "5.6.3.6");
    }
    for (ShrinkageInputs.Stage stage : ShrinkageInputs.Stage.values()) {
      programme.add(
          TERMS.text("of-stage", ShrinkageInputs.STAGE.captionOf(stage)),
          Optional.of(TERMS.text("programme.stage." + stage.id())),
          "5.6.4.6");
    }
    return programme.build();
  }

  /** The rules that need no readings. */
  static void checkSheet(Sheet sheet, OutcomeBuilder out) {
    SharedRules.checkSoil(sheet, out);
    sheet
        .find(ShrinkageInputs.CRACKED)
        .ifPresent(
            cracked ->
                out.check(
                    DRIED,
                    cracked == YesNo.NO,
                    Address.of(ShrinkageInputs.CRACKED),
                    () -> TERMS.text("has-cracks")));
    out.rule(VESSEL).atMost(sheet, ShrinkageInputs.VESSEL_VOLUME, LITRE.of(1));
    out.rule(PASTE).atLeast(sheet, ShrinkageInputs.REST_TIME, HOUR.of(24));
    out.rule(STAGES)
        .within(sheet, ShrinkageInputs.OVEN_TEMPERATURE, CELSIUS.of(103), CELSIUS.of(107));
  }

  void check() {
    out.attempt(this::checkSpecimen);
    out.attempt(this::checkMeasurements);
    if (readings.getLast().stage().isPresent()) {
      Stream.of(ShrinkageInputs.Stage.values())
          .forEach(stage -> out.attempt(() -> checkStage(stage)));
      out.attempt(
          () ->
              SharedRules.checkTwiceDaily(
                  STAGES,
                  readings.stream()
                      .filter(
                          reading ->
                              !reading.stage().equals(Optional.of(ShrinkageInputs.Stage.OVEN)))
                      .map(Reading::row)
                      .toList(),
                  ShrinkageInputs.TIME,
                  out));
    }
  }

  private void checkSpecimen() {
    Reading first = readings.getFirst();
    Address place = first.row().address();
    first
        .diameter()
        .ifPresent(
            d -> first.height().ifPresent(h -> SharedRules.checkRing(sheet, d, h, place, out)));
    first
        .water()
        .ifPresent(
            water ->
                sheet
                    .find(SoilFields.LIQUID_LIMIT)
                    .ifPresent(
                        limit ->
                            out.rule(PASTE)
                                .within(
                                    TERMS.text("programme.paste"),
                                    water,
                                    PERCENT.of(limit.in(PERCENT) + 5),
                                    PERCENT.of(limit.in(PERCENT) + 10),
                                    place)));
  }

  private void checkMeasurements() {
    readings.reversed().stream()
        .filter(reading -> reading.volume().isPresent())
        .findFirst()
        .ifPresent(
            last ->
                last.water()
                    .ifPresent(
                        water ->
                            out.rule(DRIED)
                                .atMost(
                                    TERMS.text("subject.last-water"),
                                    water,
                                    DRY,
                                    last.row().address())));
    List<Row> measured =
        readings.stream()
            .map(Reading::row)
            .filter(row -> ShrinkageInputs.DIAMETERS.stream().anyMatch(row::has))
            .toList();
    if (!measured.isEmpty()) {
      Optional<Row> partial =
          measured.stream()
              .filter(row -> !ShrinkageInputs.DIAMETERS.stream().allMatch(row::has))
              .findFirst();
      out.check(
          DIAMETERS,
          partial.isEmpty(),
          partial.orElse(measured.getFirst()).address(),
          () -> TERMS.text("few-diameters"));
    }
  }

  private void checkStage(ShrinkageInputs.Stage stage) {
    List<Reading> own =
        readings.stream().filter(reading -> reading.stage().equals(Optional.of(stage))).toList();
    Text name = TERMS.text("of-stage", ShrinkageInputs.STAGE.captionOf(stage));
    int least =
        switch (stage) {
          case CLOSED_VESSEL -> 2;
          case AIR -> 5;
          case OVEN -> 1;
        };
    out.rule(STAGES)
        .atLeast(
            TERMS.text("subject.readings", name),
            ONE.of(own.size()),
            ONE.of(least),
            Address.of(ShrinkageInputs.READINGS));
    if (stage == ShrinkageInputs.Stage.CLOSED_VESSEL) {
      checkUnchanged(own, Reading::height, SAME_SIZE, TERMS.text("subject.size-change", name));
      checkUnchanged(own, Reading::diameter, SAME_SIZE, TERMS.text("subject.size-change", name));
    } else {
      checkUnchanged(own, Reading::mass, SAME_MASS, TERMS.text("subject.mass-change", name));
    }
  }

  private void checkUnchanged(
      List<Reading> stage,
      Function<Reading, Optional<Value>> quantity,
      Quantity most,
      Text subject) {
    List<Reading> last =
        stage.reversed().stream()
            .filter(reading -> quantity.apply(reading).isPresent())
            .limit(2)
            .toList();
    if (last.size() == 2) {
      Unit unit = most.unit();
      double change =
          quantity.apply(last.getFirst()).orElseThrow().in(unit)
              - quantity.apply(last.getLast()).orElseThrow().in(unit);
      out.rule(STAGES)
          .atMost(subject, unit.of(Math.abs(change)), most, last.getFirst().row().address());
    }
  }
}
