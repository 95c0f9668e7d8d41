package org.gruntlab.methods.frozen.ball;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.NEWTON;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.frozen.common.FrozenColumns;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.creep.CreepFields;
import org.gruntlab.methods.frozen.creep.Moment;
import org.gruntlab.methods.frozen.creep.Schedule;
import org.gruntlab.methods.soil.common.Programme;

/** The programme, the derived table of journal 7, that of the imprints, and their graph. */
final class BallJournal {
  private static final Terms TERMS = BallInputs.TERMS;

  private static final Output.Numeric TIME = TERMS.output("time", "t", HOUR, Rounding.decimals(3));
  private static final Output.Numeric LOAD = TERMS.output("load", "F", KN, Rounding.upTo(4));
  private static final Output.Numeric BALL =
      TERMS.output("ball_diameter", "d_b", CM, Rounding.upTo(4));
  private static final Output.Numeric GAUGE = TERMS.output("gauge", "n", MM, Rounding.decimals(3));
  private static final Output.Numeric PENETRATION =
      TERMS.output("penetration", "S_b", MM, Rounding.decimals(3));
  private static final Output.Numeric EARLY =
      TERMS.output("S_15", "S_15", MM, Rounding.decimals(3));
  private static final Output.Verbal BASIS = TERMS.verbal("basis");

  private BallJournal() {}

  static Optional<DerivedTable> programme(Sheet sheet) {
    return new Programme()
        .add(TERMS.text("programme.load"), trialLoad(sheet), "6.1.4.1")
        .add(
            TERMS.text("programme.early"),
            sheet
                .find(BallInputs.BALL)
                .map(
                    ball ->
                        TERMS.text(
                            "programme.range", Imprint.leastEarly(ball), Imprint.mostEarly(ball))),
            "6.1.4.2")
        .add(FrozenFields.PRELOAD.caption(), sheet.find(FrozenFields.OVERBURDEN), "6.1.3.2")
        .add(Schedule.CAPTION, Schedule.WORDS, "6.1.4.3")
        .build();
  }

  /** Each cohesion stands on the line of the reading that it comes from, or the first after it. */
  static DerivedTable readings(Sheet sheet, List<Cohesion> cohesions) {
    DerivedTable.Builder table =
        TERMS.derived(
            "readings",
            JournalColumns.SPECIMEN,
            JournalColumns.DATE,
            FrozenColumns.TEMPERATURE,
            JournalColumns.CLOCK,
            TIME,
            LOAD,
            BALL,
            GAUGE,
            PENETRATION,
            Cohesion.EIGHT_HOUR,
            Cohesion.LONG_TERM,
            JournalColumns.NOTE);
    for (Cohesion cohesion : cohesions) {
      Imprint imprint = cohesion.imprint();
      Moment eighthHour =
          imprint.course().moments().stream()
              .filter(moment -> Limits.atLeast(moment.hours(), Imprint.SHORT_HOURS))
              .findFirst()
              .orElse(imprint.course().last());
      Moment decisive = imprint.isStable() ? imprint.course().last() : eighthHour;
      for (Moment moment : imprint.course().moments()) {
        JournalColumns.line(table, moment.row())
            .set(JournalColumns.SPECIMEN, Text.of(imprint.specimen().label()))
            .set(FrozenColumns.TEMPERATURE, FrozenColumns.temperature(sheet, moment.row()))
            .set(TIME, HOUR.of(moment.hours()))
            .set(LOAD, imprint.load())
            .set(BALL, imprint.ball())
            .set(GAUGE, moment.row().find(BallInputs.GAUGE))
            .set(PENETRATION, moment.travel())
            .set(Cohesion.EIGHT_HOUR, cohesion.eightHour().filter(value -> moment == eighthHour))
            .set(Cohesion.LONG_TERM, cohesion.longTerm().filter(value -> moment == decisive));
      }
    }
    return table.build();
  }

  static DerivedTable imprints(List<Cohesion> cohesions) {
    DerivedTable.Builder table =
        TERMS.derived(
            "imprints",
            JournalColumns.SPECIMEN,
            LOAD,
            EARLY,
            CreepFields.DURATION,
            PENETRATION,
            Cohesion.EIGHT_HOUR,
            Cohesion.LONG_TERM,
            BASIS);
    for (Cohesion cohesion : cohesions) {
      Imprint imprint = cohesion.imprint();
      String basis = imprint.isStable() ? "basis.stable" : "basis.short";
      table
          .line()
          .set(JournalColumns.SPECIMEN, Text.of(imprint.specimen().label()))
          .set(LOAD, imprint.load())
          .set(EARLY, imprint.early())
          .set(CreepFields.DURATION, HOUR.of(imprint.course().hours()))
          .set(PENETRATION, imprint.course().last().travel())
          .set(Cohesion.EIGHT_HOUR, cohesion.eightHour())
          .set(Cohesion.LONG_TERM, cohesion.longTerm())
          .set(
              BASIS,
              TERMS.text(
                  cohesion.counted() && cohesion.longTerm().isPresent() ? basis : "basis.none"));
    }
    return table.build();
  }

  static Plot plot(List<Imprint> imprints) {
    Plot.Builder plot =
        Plot.of(
            "penetration",
            TERMS.text("plot.penetration"),
            Axis.of(TIME).scaled(Axis.Scale.LOGARITHMIC).fitted(),
            Axis.of(PENETRATION).reverse());
    for (int pen = 0; pen < imprints.size(); pen++) {
      plot.series(
          imprints.get(pen).text(),
          Series.Style.READINGS,
          pen,
          imprints.get(pen).course().moments().stream()
              .map(moment -> plot.point(HOUR.of(moment.hours()), moment.travel(), moment.row()))
              .toList());
    }
    return plot.build();
  }

  /** Table 6.1. */
  private static Optional<Quantity> trialLoad(Sheet sheet) {
    Optional<Double> plastic =
        sheet
            .find(SoilFields.SOIL)
            .flatMap(
                soil ->
                    switch (soil) {
                      case SAND ->
                          sheet
                              .find(SoilFields.SAND_GRADE)
                              .filter(grade -> grade.compareTo(SandGrade.FINE) >= 0)
                              .map(grade -> 40.0);
                      case SANDY_LOAM -> Optional.of(40.0);
                      case LOAM, CLAY -> Optional.of(20.0);
                      case ORGANO_MINERAL, ORGANIC, SEMI_ROCK -> Optional.<Double>empty();
                    });
    return sheet
        .find(FrozenFields.STATE)
        .flatMap(
            state ->
                switch (state) {
                  case PLASTIC_FROZEN -> plastic.map(NEWTON::of);
                  case HARD_FROZEN -> plastic.map(newtons -> NEWTON.of(newtons + 10));
                  case LOOSE_FROZEN -> Optional.<Quantity>empty();
                });
  }
}
