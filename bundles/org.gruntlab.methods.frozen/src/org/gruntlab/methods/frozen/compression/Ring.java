package org.gruntlab.methods.frozen.compression;

import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.DeclarationBuilder;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.frozen.common.Cold;
import org.gruntlab.methods.frozen.common.FrozenChecks;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.common.Scope;
import org.gruntlab.methods.frozen.creep.Course;
import org.gruntlab.methods.frozen.creep.Moment;
import org.gruntlab.methods.frozen.creep.Schedule;
import org.gruntlab.methods.frozen.creep.StageReader;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.common.Runs;
import org.gruntlab.methods.soil.compression.Compression;
import org.gruntlab.methods.soil.compression.CompressionFields;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.compression.Reading;

/** What the two methods of 6.4 share: inputs, the rules on the specimen, and those on its steps. */
final class Ring {
  static final Terms TERMS = Terms.of(Ring.class);

  static final String CLAUSE = "6.4.5.1";
  static final int LEAST_STEPS = 5;

  static final Rule SCOPE = TERMS.rule("6.4.1.1");
  static final Rule LOADS = TERMS.rule("6.4.1.3");
  static final Rule SPECIMEN = TERMS.rule("6.4.1.4");
  static final Rule DESCRIPTION = TERMS.rule("6.4.3.2");
  static final Rule REST = TERMS.rule("6.4.3.3");
  static final Rule STABLE = TERMS.rule("6.4.4.3");
  static final Rule THAWING = TERMS.rule("6.4.4.4");
  static final Rule SCHEDULE = TERMS.rule("6.4.4.5");

  private static final Scope SOILS = new Scope(SandGrade.COARSE, true, false);

  private Ring() {}

  /** Starts a declaration with a method's own fields and rules. */
  static DeclarationBuilder declare(String id, Table readings, List<Rule> ownRules, Field... own) {
    List<Field> fields =
        new ArrayList<>(
            List.of(
                SpecimenFields.DIAMETER, SpecimenFields.HEIGHT, FrozenFields.OVERBURDEN.usual()));
    fields.addAll(List.of(own));
    fields.addAll(List.of(FrozenFields.REST_TIME, CompressionFields.DIRECTION));
    return TERMS
        .method(id, 1, Standard.gost12248("6.4"))
        .section("test", fields.toArray(Field[]::new))
        .section(FrozenFields.SECTION)
        .section(SoilFields.SECTION)
        .section(SpecimenFields.TITLE_PAGE)
        .tables(readings, Calibration.DEFORMATION.table())
        .rules(
            List.of(
                FrozenChecks.DESCRIPTION,
                Cold.RULE,
                SCOPE,
                LOADS,
                SPECIMEN,
                DESCRIPTION,
                REST,
                STABLE))
        .rules(ownRules)
        .rules(List.of(SCHEDULE));
  }

  /** The programme's lines that do not depend on the method. */
  static Optional<DerivedTable> programme(Sheet sheet, Optional<Text> pressures, String clause) {
    return new Programme()
        .add(TERMS.text("programme.pressures"), pressures, clause)
        .add(FrozenFields.REST_TIME.caption(), rest(sheet), REST.clause())
        .add(Schedule.CAPTION, Schedule.WORDS, SCHEDULE.clause())
        .add(
            TERMS.text("programme.stable"),
            Optional.of(TERMS.text("programme.stable.value")),
            STABLE.clause())
        .build();
  }

  static void checkSpecimen(Sheet sheet, OutcomeBuilder out) {
    FrozenChecks checks = new FrozenChecks(sheet, out);
    SOILS.check(SCOPE, sheet, out);
    checks.iceLimit(SPECIMEN);
    out.rule(SPECIMEN).atLeast(sheet, SpecimenFields.DIAMETER, MM.of(70));
    checks.proportions(SPECIMEN, sheet.find(SpecimenFields.DIAMETER), sheet, 1 / 3.5, 0.5);
    checks.recorded(
        DESCRIPTION,
        FrozenFields.TEXTURE,
        FrozenFields.TOTAL_WATER_CONTENT,
        FrozenFields.ICE_CONTENT,
        FrozenFields.SALINITY,
        FrozenFields.ORGANIC_CONTENT);
    rest(sheet).ifPresent(least -> out.rule(REST).atLeast(sheet, FrozenFields.REST_TIME, least));
  }

  /** The number of pressures, and the first of them. */
  static void checkLoads(Sheet sheet, List<LoadStep> steps, OutcomeBuilder out) {
    int count = Runs.ofEqual(steps, step -> step.pressure().in(MPA)).size();
    out.rule(LOADS)
        .atLeast(
            TERMS.text("subject.steps"),
            ONE.of(count),
            ONE.of(LEAST_STEPS),
            steps.getLast().address());
    sheet
        .find(FrozenFields.OVERBURDEN)
        .ifPresent(
            overburden ->
                new FrozenChecks(sheet, out)
                    .pressure(
                        LOADS,
                        TERMS.text("subject.first"),
                        steps.getFirst().pressure(),
                        overburden,
                        steps.getFirst().address()));
  }

  /** A step of one reading is a finished value, and shows neither its times nor its end. */
  static void checkStep(LoadStep step, Text name, OutcomeBuilder out) {
    List<Moment> moments =
        step.readings().stream()
            .flatMap(
                reading ->
                    reading
                        .time()
                        .map(time -> new Moment(reading.row(), time.in(HOUR), reading.settlement()))
                        .stream())
            .toList();
    if (moments.stream().filter(moment -> moment.hours() > 0).count() > 1) {
      Course course = new Course(moments);
      Schedule.check(SCHEDULE, name, course, out);
      out.check(STABLE, course.isStable(), step.address(), () -> TERMS.text("not-stable", name));
    }
  }

  /**
   * The steps under load.
   *
   * @throws Refusal if there is none, or the pressure ever falls
   */
  static List<LoadStep> loading(Compression compression) {
    List<LoadStep> steps = compression.loaded();
    if (steps.isEmpty()) {
      throw new Refusal(CLAUSE, TERMS.text("no-steps"), compression.steps().getLast().address());
    }
    for (int i = 1; i < steps.size(); i++) {
      if (steps.get(i).pressure().in(MPA)
          < steps.get(i - 1).pressure().in(MPA) * (1 - StageReader.WOBBLE)) {
        throw new Refusal(CLAUSE, TERMS.text("unloads", steps.get(i)), steps.get(i).address());
      }
    }
    return steps;
  }

  /** Soil does not rise under a growing load. */
  static void warnOfRise(List<LoadStep> steps, OutcomeBuilder out) {
    for (int i = 1; i < steps.size(); i++) {
      if (!steps.get(i).settlement().atLeast(steps.get(i - 1).settlement())) {
        out.add(
            Finding.warning(CLAUSE, TERMS.text("rises", steps.get(i))).at(steps.get(i).address()));
      }
    }
  }

  static List<Row> rows(List<LoadStep> steps) {
    return steps.stream().flatMap(step -> step.readings().stream()).map(Reading::row).toList();
  }

  static List<Point> points(Plot.Builder plot, List<LoadStep> steps) {
    return steps.stream()
        .map(step -> plot.point(step.pressure(), step.strain(), step.last().row()))
        .toList();
  }

  private static Optional<Quantity> rest(Sheet sheet) {
    return sheet
        .find(SpecimenFields.DIAMETER)
        .map(diameter -> FrozenChecks.rest(diameter, DAY.of(1), DAY.of(2)));
  }
}
