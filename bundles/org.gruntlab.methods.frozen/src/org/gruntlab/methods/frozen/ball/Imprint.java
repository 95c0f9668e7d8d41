package org.gruntlab.methods.frozen.ball;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.frozen.common.FrozenColumns;
import org.gruntlab.methods.frozen.creep.Course;
import org.gruntlab.methods.frozen.creep.StageReader;
import org.gruntlab.methods.frozen.creep.Travel;
import org.gruntlab.methods.soil.common.Specimen;

/** One sinking of the ball under one load. */
record Imprint(Specimen specimen, Value load, Value ball, boolean longTerm, Course course)
    implements Printable {
  private static final Terms TERMS = BallInputs.TERMS;
  private static final Travel.Columns COLUMNS =
      new Travel.Columns("6.1.5.1", BallInputs.PENETRATION, List.of(BallInputs.GAUGE));

  static final double SHORT_HOURS = 8;

  /** A last reading this late is no longer a late reading of the eighth hour. */
  private static final double LONG_HOURS = 9;

  static List<Imprint> readAll(Sheet sheet, OutcomeBuilder out) {
    sheet.requireRows(BallInputs.READINGS);
    Map<String, List<Row>> groups = sheet.groups(BallInputs.READINGS, SpecimenFields.SPECIMEN);
    Specimen.warnOfStrangers(sheet, BallInputs.SPECIMENS, groups.keySet(), out);
    return groups.entrySet().stream()
        .map(
            group ->
                read(
                    Specimen.of(group.getKey(), sheet, BallInputs.SPECIMENS),
                    group.getValue(),
                    out))
        .toList();
  }

  /** The limits of (6.1) on the penetration at 15 min. */
  static Quantity leastEarly(Measured ball) {
    return MM.of(0.005 * ball.in(MM));
  }

  static Quantity mostEarly(Measured ball) {
    return MM.of(0.05 * ball.in(MM));
  }

  /** S15. */
  Optional<Value> early() {
    return course.near(0.25);
  }

  Optional<Value> atEightHours() {
    return course.near(SHORT_HOURS);
  }

  boolean failsLoadCheck() {
    return early().filter(depth -> !depth.within(leastEarly(ball), mostEarly(ball))).isPresent();
  }

  /**
   * Whether it is a long test that ended stable, by the operator's word or else by its readings.
   */
  boolean isStable() {
    return longTerm && ruling().map(YesNo.YES::equals).orElseGet(course::isStable);
  }

  OptionalDouble meanCelsius() {
    return course.moments().stream()
        .flatMap(moment -> FrozenColumns.temperature(specimen.sheet(), moment.row()).stream())
        .mapToDouble(temperature -> temperature.in(CELSIUS))
        .average();
  }

  Optional<YesNo> ruling() {
    return specimen.holding(BallInputs.STABILISED).find(BallInputs.STABILISED);
  }

  Address place() {
    return course.last().row().address();
  }

  Text about(String message, Printable... arguments) {
    return text().plus(". ", TERMS.text(message, arguments));
  }

  @Override
  public Text text() {
    return TERMS.text("imprint", Text.of(specimen.label()));
  }

  private static Imprint read(Specimen specimen, List<Row> allRows, OutcomeBuilder out) {
    List<Row> rows = Travel.readRows(allRows, COLUMNS, out);
    Travel.Start start =
        new Travel.Start(
            rows.getFirst(), false, rows.getFirst().get(BallInputs.TIME).in(HOUR) == 0);
    Course course =
        StageReader.course(
            rows, BallInputs.TIME, 0, Travel.of(specimen.sheet(), COLUMNS, start, out));
    Travel.checkGrowth(course.moments(), out);
    Value ball = specimen.holding(BallInputs.BALL).get(BallInputs.BALL);
    if (!course.last().travel().atMost(MM.of(ball.in(MM) / 2))) {
      throw new Refusal(
          "6.1.5.2",
          TERMS.text("too-deep", course.last().travel(), ball),
          course.last().row().address());
    }
    boolean runsOn = course.hours() >= LONG_HOURS;
    boolean longTerm =
        specimen
            .holding(BallInputs.MODE)
            .find(BallInputs.MODE)
            .map(BallInputs.Mode.LONG_TERM::equals)
            .orElse(runsOn);
    Imprint imprint = new Imprint(specimen, load(specimen, allRows), ball, longTerm, course);
    if (runsOn && !longTerm) {
      out.add(Finding.info("6.1.4.5", imprint.about("late-readings")).at(imprint.place()));
    }
    return imprint;
  }

  private static Value load(Specimen specimen, List<Row> rows) {
    List<Row> loaded = rows.stream().filter(row -> row.has(BallInputs.LOAD)).toList();
    Value load =
        (loaded.isEmpty() ? specimen.holding(BallInputs.LOAD) : loaded.getFirst())
            .get(BallInputs.LOAD);
    for (Row row : loaded) {
      if (!Limits.near(row.get(BallInputs.LOAD).in(KN), load.in(KN), StageReader.WOBBLE)) {
        throw new Refusal(
            "6.1.4.1",
            TERMS.text("load-varies", load, row.get(BallInputs.LOAD)),
            row.address(BallInputs.LOAD));
      }
    }
    return load;
  }
}
