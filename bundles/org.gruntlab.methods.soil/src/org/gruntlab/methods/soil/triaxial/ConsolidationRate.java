package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.common.TimedStrain;
import org.gruntlab.methods.soil.consolidation.Coefficients;
import org.gruntlab.methods.soil.consolidation.ConsolidationResults;
import org.gruntlab.methods.soil.consolidation.RootTime;

/** How fast the last consolidation step ran, by the root-time construction (5.3.5.5, 5.3.5.6). */
record ConsolidationRate(
    ConsolidationStage stage,
    RootTime root,
    Value t90,
    Optional<Value> t50,
    Optional<Value> t100,
    Optional<Value> coefficient) {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  static final Output.Numeric RESULT = ConsolidationResults.CV_ROOT;
  private static final Formula TIME_90 =
      new Formula("К.2", Basis.READ, "t_90", TERMS.text("formula.t90"));
  private static final Formula TIME_100 =
      new Formula("К.3", Basis.RESTORED, "t_100", TERMS.text("formula.t100"));
  private static final Formula TIME_50 =
      new Formula("Е.3.2", Basis.RULING, "t_50", TERMS.text("formula.t50"));
  private static final Formula ONE_END = new Formula("К.3", Basis.READ, "H", "h − (Δh_0 + Δh)/2");
  private static final Formula BOTH_ENDS =
      new Formula("К.3", Basis.READ, "H", "(h − (Δh_0 + Δh)/2)/2");
  private static final Formula NO_SETTLEMENT =
      new Formula("К.3", Basis.RULING, "Δh", TERMS.text("formula.not-measured"));

  /** Nothing if the step has no times, or its curve does not allow the construction. */
  static Optional<ConsolidationRate> of(ConsolidationStage stage, OutcomeBuilder out) {
    List<TimedStrain> curve = stage.lastCurve();
    Specimen specimen = stage.specimen();
    if (curve.isEmpty() || TriaxialInputs.UNSATURATED.holdsFor(specimen.sheet())) {
      return Optional.empty();
    }
    Optional<RootTime> root =
        RootTime.of(
            curve,
            override(specimen, TriaxialInputs.STRAIGHT_FROM, out),
            override(specimen, TriaxialInputs.STRAIGHT_TO, out));
    if (root.isEmpty()) {
      Text message = specimen.about(TERMS.text("no-root-time"));
      // Sand drains faster than it can be read.
      out.add(
          (SoilState.of(specimen.sheet()).is(Soil.SAND)
                  ? Finding.info("5.3.5.6", message)
                  : Finding.warning("5.3.5.6", message))
              .at(stage.last().row().address()));
    }
    return root.map(found -> of(stage, curve, found, out));
  }

  private static ConsolidationRate of(
      ConsolidationStage stage, List<TimedStrain> curve, RootTime root, OutcomeBuilder out) {
    Value t90 =
        TIME_90.gives(
            root.minutesTo90(),
            MINUTE,
            evidence(
                stage,
                root.straight().getFirst().minutes(),
                root.straight().getLast().minutes(),
                root.minutesTo90()));
    Optional<Value> t100 =
        root.minutesTo100().stream()
            .mapToObj(minutes -> TIME_100.gives(minutes, MINUTE, t90))
            .findFirst();
    Optional<Value> t50 =
        Polyline.of(curve, point -> Math.sqrt(point.minutes()), TimedStrain::strain)
            .xAt((root.start().intercept() + root.strainAt100()) / 2)
            .stream()
            .filter(rootMinutes -> rootMinutes > 0)
            .mapToObj(rootMinutes -> TIME_50.gives(rootMinutes * rootMinutes, MINUTE, t90))
            .findFirst();
    return new ConsolidationRate(
        stage, root, t90, t50, t100, out.attemptTo(() -> coefficient(stage, t90, out)));
  }

  private static Value coefficient(ConsolidationStage stage, Value t90, OutcomeBuilder out) {
    Sheet sheet = stage.specimen().sheet();
    Drainage drainage = sheet.get(TriaxialInputs.DRAINAGE);
    if (drainage.isRadial()
        || sheet.find(TriaxialInputs.DRAIN_COVER).filter(cover -> cover.in(ONE) > 0).isPresent()) {
      out.add(
          Finding.warning("5.3.5.6", TERMS.text("side-drains"))
              .at(Address.of(TriaxialInputs.DRAINAGE)));
    }
    Value factor =
        Coefficients.factor(
            sheet.find(TriaxialInputs.TEMPERATURE), Address.of(TriaxialInputs.TEMPERATURE), out);
    return new Coefficients(path(stage, drainage), factor).byRootTime(t90);
  }

  /** The drainage path, from the mean of the heights before and after the last step. */
  private static Value path(ConsolidationStage stage, Drainage drainage) {
    Specimen specimen = stage.specimen();
    Value height = specimen.find(SpecimenFields.HEIGHT).orElseThrow();
    Value none = NO_SETTLEMENT.gives(0, MM);
    Value before =
        stage.steps().reversed().stream()
            .skip(1)
            .findFirst()
            .flatMap(step -> step.getLast().settlement())
            .orElse(none)
            .as("Δh_0", MM);
    Value after =
        stage
            .settlement()
            .or(() -> specimen.find(TriaxialInputs.CONSOLIDATION_SETTLEMENT))
            .orElse(none)
            .as("Δh", MM);
    double mean = height.in(CM) - (before.in(CM) + after.in(CM)) / 2;
    return (drainage.drainedEnds() == 2 ? BOTH_ENDS : ONE_END)
        .gives(mean / drainage.drainedEnds(), CM, height, before, after);
  }

  private static OptionalDouble override(Specimen specimen, NumberField field, OutcomeBuilder out) {
    Optional<Value> given = specimen.row().flatMap(row -> row.find(field));
    given.ifPresent(
        time ->
            out.add(
                Finding.info(
                        "5.3.5.6",
                        specimen.about(TERMS.text("set-by-operator", field.caption(), time)))
                    .at(specimen.address(field))));
    return given.stream().mapToDouble(time -> time.in(MINUTE)).findFirst();
  }

  /** For a trace: the first reading at or after each of these times. */
  private static List<Value> evidence(ConsolidationStage stage, double... minutes) {
    return DoubleStream.of(minutes)
        .boxed()
        .flatMap(
            due ->
                stage.steps().getLast().stream()
                    .filter(entry -> Limits.atLeast(entry.minutes(), due))
                    .limit(1))
        .flatMap(entry -> Stream.concat(entry.time().stream(), Stream.of(entry.volumeChange())))
        .toList();
  }
}
