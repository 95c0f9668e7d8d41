package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Dates;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.loess.common.Recommendations;

/** The derived tables: the journal of appendix 2, and what is worked out beside it. */
final class SoundingJournal {
  private static final Terms TERMS = SoundingInputs.TERMS;
  private static final Unit KGF_PER_CM2 = SoundingInputs.KGF_PER_CM2;

  static final Output.Numeric DEPTH = TERMS.output("depth", "", METRE, Rounding.decimals(2));
  static final Output.Numeric SPECIFIC =
      TERMS.output("specific", "R_уср", KGF_PER_CM2, Rounding.decimals(1));
  static final Output.Numeric PRESSURE =
      TERMS.output("pressure", "P_i", KGF_PER_CM2, Rounding.decimals(2));
  private static final Output.Verbal NUMBER = TERMS.verbal("number");
  private static final Output.Verbal SOIL = TERMS.verbal("soil_name");
  private static final Output.Verbal STATE = TERMS.verbal("state");
  private static final Output.Numeric CONE = TERMS.output("cone_area", "F", CM2, Rounding.upTo(3));
  private static final Output.Numeric MEAN =
      TERMS.output("mean", "R_ср", SoundingInputs.KGF, Rounding.decimals(1));
  private static final Output.Numeric CONTROL =
      TERMS.output("control", "δ_к", PERCENT, Rounding.decimals(1));
  private static final Output.Verbal FORMULA = TERMS.verbal("formula");
  private static final Output.Numeric DRY_DENSITY =
      TERMS.output("dry_density", "γ_ск", Unit.of("t/m3"), Rounding.decimals(2));
  private static final Output.Numeric WATER_CONTENT =
      TERMS.output("water_content", "W_е", PERCENT, Rounding.decimals(1));

  private static final List<String> NUMERALS =
      List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X");
  private static final List<Output.Numeric> POINTS =
      IntStream.range(0, NUMERALS.size())
          .mapToObj(
              i ->
                  new Output.Numeric(
                      "R" + (i + 1),
                      TERMS.text("point", Text.of(NUMERALS.get(i))),
                      "R",
                      SoundingInputs.KGF,
                      Rounding.decimals(1)))
          .toList();

  /** In kgf/cm². At 3 the laws are up to 1 % off formula (6), whose value is the one to print. */
  private static final List<Integer> STEPS = List.of(1, 2, 4);

  private static final List<Output.Numeric> AT_STEPS =
      STEPS.stream()
          .map(
              step ->
                  new Output.Numeric(
                      "collapse_" + step,
                      TERMS.text("at-pressure", KGF_PER_CM2.of(step)),
                      "",
                      PERCENT,
                      Rounding.decimals(1)))
          .toList();

  private SoundingJournal() {}

  /** Two lines to a horizon. Pushes past the tenth go on in further lines. */
  static DerivedTable journal(List<Determination> pit) {
    DerivedTable.Builder table =
        derived(
            "journal",
            List.of(NUMBER, JournalColumns.DATE, SOIL, DEPTH, STATE, CONE),
            POINTS,
            List.of(MEAN, SPECIFIC, Recommendations.REDUCTION, Recommendations.COLLAPSE));
    int number = 0;
    for (Determination one : pit) {
      List<DerivedTable.Line> lines =
          one.resistances().stream().map(resistance -> addLines(table, resistance)).toList();
      if (!lines.isEmpty()) {
        Horizon horizon = one.horizon();
        lines
            .getFirst()
            .set(NUMBER, Text.of(++number))
            .set(JournalColumns.DATE, date(horizon))
            .set(SOIL, horizon.holding(SoilFields.SOIL_NAME).find(SoilFields.SOIL_NAME))
            .set(DEPTH, horizon.depth())
            .set(Recommendations.REDUCTION, one.reduction())
            .set(Recommendations.COLLAPSE, one.collapse());
      }
    }
    return table.build();
  }

  static DerivedTable horizons(List<Determination> pit) {
    DerivedTable.Builder table =
        TERMS.derived(
            "profile",
            DEPTH,
            SoundingResults.NATURAL,
            SoundingResults.SATURATED,
            Recommendations.REDUCTION,
            Recommendations.COLLAPSE,
            CONTROL,
            SoundingResults.DIFFERENCE);
    for (Determination one : pit) {
      line(table, one)
          .set(SoundingResults.NATURAL, one.natural().map(Resistance::specific))
          .set(SoundingResults.SATURATED, one.saturated().map(Resistance::specific))
          .set(Recommendations.REDUCTION, one.reduction())
          .set(Recommendations.COLLAPSE, one.collapse())
          .set(CONTROL, one.control())
          .set(SoundingResults.DIFFERENCE, one.controlDifference());
    }
    return table.build();
  }

  static DerivedTable pressures(List<Determination> pit) {
    DerivedTable.Builder table =
        derived(
            "pressures",
            List.of(DEPTH, FORMULA),
            AT_STEPS,
            List.of(PRESSURE, SoundingResults.AT_PRESSURE));
    for (Determination one : pit) {
      one.law()
          .ifPresent(
              law -> {
                DerivedTable.Line line =
                    line(table, one)
                        .set(FORMULA, Text.of(law.formula().clause()))
                        .set(
                            PRESSURE,
                            one.collapseAtPressure()
                                .flatMap(given -> one.horizon().find(SoundingInputs.PRESSURE)))
                        .set(SoundingResults.AT_PRESSURE, one.collapseAtPressure());
                for (int i = 0; i < AT_STEPS.size(); i++) {
                  line.set(
                      AT_STEPS.get(i),
                      law.at(KGF_PER_CM2.of(STEPS.get(i)), one.collapse().orElseThrow()));
                }
              });
    }
    return table.build();
  }

  static DerivedTable soaking(List<Determination> pit) {
    DerivedTable.Builder table =
        TERMS.derived(
            "soaking",
            DEPTH,
            DRY_DENSITY,
            WATER_CONTENT,
            SoundingResults.SATURATED_WATER,
            SoundingResults.WATER);
    for (Determination one : pit) {
      one.soaking()
          .ifPresent(
              soaking ->
                  line(table, one)
                      .set(DRY_DENSITY, soaking.dryDensity())
                      .set(WATER_CONTENT, soaking.naturalWater())
                      .set(SoundingResults.SATURATED_WATER, soaking.saturatedWater())
                      .set(SoundingResults.WATER, soaking.volume()));
    }
    return table.build();
  }

  /** Adds the lines of one state, and gives the first. */
  private static DerivedTable.Line addLines(DerivedTable.Builder table, Resistance resistance) {
    List<Resistance.Push> pushes = resistance.pushes();
    DerivedTable.Line first = table.line(pushes.getFirst().row());
    DerivedTable.Line line = first;
    for (int i = 0; i < pushes.size(); i++) {
      if (i > 0 && i % POINTS.size() == 0) {
        line = table.line(pushes.get(i).row());
      }
      line.set(POINTS.get(i % POINTS.size()), pushes.get(i).force());
    }
    return first
        .set(STATE, resistance.caption())
        .set(CONE, resistance.cone())
        .set(MEAN, resistance.mean())
        .set(SPECIFIC, resistance.specific());
  }

  private static DerivedTable.Line line(DerivedTable.Builder table, Determination one) {
    return one.horizon()
        .firstRow()
        .map(table::line)
        .orElseGet(table::line)
        .set(DEPTH, one.horizon().depth());
  }

  private static Optional<Text> date(Horizon horizon) {
    TextField date = SpecimenFields.READING_DATE;
    return Optional.of(horizon.holding(date))
        .filter(cells -> cells.isReadable(date))
        .flatMap(cells -> cells.find(date))
        .map(day -> Dates.text(LocalDate.parse(day.english())));
  }

  private static DerivedTable.Builder derived(
      String key, List<Output> before, List<Output.Numeric> run, List<Output> after) {
    return TERMS.derived(
        key, Stream.of(before, run, after).flatMap(List::stream).toArray(Output[]::new));
  }
}
