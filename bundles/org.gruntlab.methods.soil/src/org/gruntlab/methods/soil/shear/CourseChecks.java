package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.PERCENT;
import static org.gruntlab.method.unit.Units.SECOND;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.RuleCheck;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Specimen;

/** The demands on a shear's pace and end that 5.1 and 6.5 make alike, each under its own clause. */
final class CourseChecks {
  private final Sheet sheet;
  private final Shearing shearing;
  private final Specimen specimen;
  private final ShearCourse course;
  private final Box box;
  private final OutcomeBuilder out;

  CourseChecks(Sheet sheet, Shearing shearing, Box box, OutcomeBuilder out) {
    this.sheet = sheet;
    this.shearing = shearing;
    this.box = box;
    this.out = out;
    specimen = shearing.specimen();
    course = new ShearCourse(shearing);
  }

  void checkQuick(Rule rule) {
    RuleCheck quick = out.rule(rule);
    course
        .duration()
        .ifPresent(
            time ->
                quick.atMost(
                    shearing.about("subject.duration"), time, MINUTE.of(2), shearing.place()));
    if (!ShearInputs.STEPPED.holdsFor(sheet)) {
      course
          .rate()
          .ifPresent(
              rate ->
                  quick.within(
                      shearing.about("rate"),
                      rate,
                      MM_PER_MIN.of(2),
                      MM_PER_MIN.of(3),
                      ratePlace()));
      return;
    }
    List<ShearCourse.Step> steps = shearing.isCurve() ? course.steps() : List.of();
    firstBreach(steps, step -> !step.shareOfNormal().atMost(PERCENT.of(10)))
        .ifPresent(
            step ->
                quick.atMost(
                    shearing.about("subject.shear-step"),
                    step.shareOfNormal(),
                    PERCENT.of(10),
                    step.place()));
    List<Quantity> pauses =
        IntStream.range(1, steps.size())
            .boxed()
            .flatMap(
                i ->
                    ShearCourse.interval(
                        steps.get(i - 1).readings().getFirst(), steps.get(i).readings().getFirst())
                        .stream())
            .toList();
    firstBreach(pauses, pause -> !pause.within(SECOND.of(10), SECOND.of(15)))
        .ifPresent(
            pause ->
                quick.within(
                    shearing.about("subject.pause"),
                    pause,
                    SECOND.of(10),
                    SECOND.of(15),
                    shearing.place()));
  }

  /** Under a stepped load every step is level, so only a slip or the strain ends the test. */
  void checkEnd(Rule rule) {
    if (!shearing.isCurve()) {
      return;
    }
    Shearing.Reading last = shearing.readings().getLast();
    Value length = box.length().orElseThrow();
    boolean ended =
        Limits.atLeast(last.millimetres(), 0.1 * length.in(MM))
            || course.hasPeak()
            || specimen.holding(ShearInputs.SLIPPED).is(ShearInputs.SLIPPED, YesNo.YES)
            || !ShearInputs.STEPPED.holdsFor(sheet) && course.endsLevel(length);
    out.check(
        rule,
        ended,
        last.row().address(),
        () -> shearing.about("not-ended", MM.of(last.millimetres())));
  }

  void checkFinalWaterContent(Rule rule) {
    // With no value anywhere, the water content may be on record elsewhere.
    if (sheet.has(SpecimenFields.FINAL_WATER_CONTENT)
        || sheet.has(ShearInputs.SPECIMENS, SpecimenFields.FINAL_WATER_CONTENT)) {
      out.check(
          rule,
          specimen.find(SpecimenFields.FINAL_WATER_CONTENT).isPresent(),
          Address.of(ShearInputs.SPECIMENS),
          () -> specimen.about(ShearInputs.TERMS.text("no-final-water-content")));
    }
  }

  Address ratePlace() {
    return specimen.find(ShearInputs.RATE).isPresent()
        ? specimen.address(ShearInputs.RATE)
        : shearing.place();
  }

  /**
   * One finding stands for all steps: the first that breaks a limit, or else any, which keeps it.
   */
  static <T> Optional<T> firstBreach(List<T> items, Predicate<T> breaks) {
    return items.stream().filter(breaks).findFirst().or(() -> items.stream().findFirst());
  }
}
