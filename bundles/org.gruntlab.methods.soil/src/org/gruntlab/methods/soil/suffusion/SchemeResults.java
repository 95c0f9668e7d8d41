package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.suffusion.SuffusionInputs.State;

/** Gives the strains of either scheme, with their graphs and their table. */
final class SchemeResults {
  private static final Terms TERMS = SuffusionInputs.TERMS;
  private static final Formula FREE_SWELL = new Formula("5.5.5.2", Basis.READ, "ε_sw0", "−Δh/h");

  private final Sheet sheet;
  private final OutcomeBuilder out;

  SchemeResults(Sheet sheet, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
  }

  void giveOneCurve(Course course) {
    tabulate(new Processing(Optional.empty(), Optional.empty()), List.of(course));
    giveLeaching(course);
    if (course.trial().role() == State.LEACHED) {
      throw new Refusal(
          "5.5.4.3",
          TERMS.text("leached-from-start"),
          course.trial().rows().getFirst().address(SuffusionInputs.STATE));
    }
    course
        .underLoad()
        .ifPresent(
            own -> {
              out.result(SuffusionResults.PRESSURE, own.pressure());
              own.wetting().ifPresent(wetting -> Wetting.give(wetting, out::result));
              giveSuffusion(
                  SuffusionResults.SUFFUSION,
                  own.suffusion()
                      .orElseThrow(
                          () ->
                              new Refusal(
                                  "5.5.4.3",
                                  TERMS.text("not-leached"),
                                  course.trial().rows().getLast().address(SuffusionInputs.STATE))));
            });
  }

  void giveThreeCurves(List<Course> courses) {
    ThreeCurves curves = new ThreeCurves(courses.stream().map(Course::trial).toList());
    Optional<Value> initial = curves.giveInitialPressure(out);
    tabulate(new Processing(Optional.of(curves), initial), courses);
    Value pressure = sheet.find(SuffusionInputs.GIVEN_PRESSURE).orElseGet(curves::commonPressure);
    Optional<Value> suffusion = curves.suffusion(pressure);
    if (!curves.suffusionCurve().isEmpty()) {
      out.add(
          SuffusionPlots.againstPressure(
              curves.suffusionCurve(),
              initial,
              suffusion.map(
                  strain -> new Point(pressure.in(MPA), strain.in(ONE), Optional.empty()))));
    }
    for (Course course : courses) {
      if (course.trial().role() == State.SOAKED) {
        giveSoaked(course);
      } else if (course.trial().role() == State.LEACHED) {
        course
            .leaching()
            .ifPresent(leaching -> out.result(SuffusionResults.UNLOADED_DEGREE, leaching.best()));
      }
    }
    out.result(SuffusionResults.PRESSURE, pressure);
    curves.wetting(pressure).ifPresent(wetting -> Wetting.give(wetting, out::result));
    giveSuffusion(
        SuffusionResults.SUFFUSION,
        suffusion.orElseThrow(
            () ->
                new Refusal(
                    "5.5.5.8",
                    TERMS.text("no-pair", pressure),
                    Address.of(SuffusionInputs.GIVEN_PRESSURE))));
  }

  private void giveSoaked(Course course) {
    giveLeaching(course);
    course
        .underLoad()
        .flatMap(OneCurve::suffusion)
        .ifPresent(strain -> giveSuffusion(SuffusionResults.UNDER_LOAD, strain));
    Value height = course.trial().specimen().find(SpecimenFields.HEIGHT).orElseThrow();
    course
        .trial()
        .curve()
        .first()
        .step()
        .filter(step -> step.pressure().in(MPA) == 0)
        .map(LoadStep::settlement)
        .filter(settlement -> settlement.in(MM) < 0)
        .ifPresent(
            rise ->
                out.result(
                    SuffusionResults.FREE_SWELL,
                    FREE_SWELL.gives(-rise.in(MM) / height.in(MM), ONE, rise, height)));
  }

  private void giveSuffusion(Output.Numeric output, Value strain) {
    out.result(output, strain);
    if (strain.in(ONE) < 0) {
      out.add(
          Finding.warning("5.5.5.5", TERMS.text("negative", output.caption()))
              .at(Address.of(SuffusionInputs.READINGS)));
    }
  }

  private void giveLeaching(Course course) {
    course
        .leaching()
        .ifPresent(
            leaching -> {
              leaching.degree().ifPresent(degree -> out.result(SuffusionResults.DEGREE, degree));
              leaching
                  .ownSalinity()
                  .ifPresent(salinity -> out.result(SuffusionResults.SALINITY, salinity));
              leaching
                  .corrected()
                  .ifPresent(degree -> out.result(SuffusionResults.CORRECTED_DEGREE, degree));
              course
                  .underLoad()
                  .ifPresent(own -> out.add(SuffusionPlots.againstDegree(leaching, own)));
            });
  }

  private void tabulate(Processing processing, List<Course> courses) {
    courses.forEach(processing::add);
    out.add(processing.build());
  }
}
