package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.methods.soil.common.TimedStrain;

/** The traced values and the graph of the root-time construction (К.2, К.3). */
final class RootTimeAnalysis {
  private static final Terms TERMS = ConsolidationFields.TERMS;
  private static final Formula INTERCEPT =
      new Formula("К.2", Basis.RULING, "d_0", TERMS.text("formula.intercept"));
  private static final Formula SLOPE =
      new Formula("К.2", Basis.RULING, "s", TERMS.text("formula.slope"));
  private static final Formula TIME_90 =
      new Formula("К.2", Basis.READ, "t_90", TERMS.text("formula.t90"));
  private static final Formula STRAIN_90 =
      new Formula("К.2", Basis.READ, "ε_90", "d_0 + s·√t_90/1.15");
  private static final Formula STRAIN_100 =
      new Formula("К.3", Basis.RESTORED, "ε_100", "d_0 + (ε_90 − d_0)/0.9");
  private static final Formula TIME_100 =
      new Formula("К.3", Basis.READ, "t_100", TERMS.text("formula.t100-root"));

  /**
   * Theory keeps the curve straight to 60 % of consolidation; past this share it has clearly bent.
   */
  private static final double BENT = 0.8;

  private final StepConsolidation work;
  private final StepCurve curve;
  private final OutcomeBuilder out;

  RootTimeAnalysis(StepConsolidation work, OutcomeBuilder out) {
    this.work = work;
    this.out = out;
    curve = work.curve();
  }

  void run() {
    Optional<RootTime> found =
        RootTime.of(
            curve.readings().stream().map(curve::point).toList(),
            work.override(ConsolidationFields.STRAIGHT_FROM),
            work.override(ConsolidationFields.STRAIGHT_TO));
    out.add(found.map(this::plot).orElseGet(this::barePlot));
    RootTime root = found.orElseThrow(() -> work.refusal("К.2", "no-root-time"));
    List<Value> straight =
        curve.evidence(root.straight().getFirst().minutes(), root.straight().getLast().minutes());
    Value zero = INTERCEPT.gives(root.start().intercept(), ONE, straight);
    Value slope = SLOPE.gives(root.start().slope(), ONE, straight);
    Value t90 =
        work.put(ConsolidationResults.T90, crossing(TIME_90, root.minutesTo90(), zero, slope));
    Value strain100 =
        STRAIN_100.gives(
            root.strainAt100(),
            ONE,
            zero,
            STRAIN_90.gives(root.strainAt90(), ONE, zero, slope, t90));
    root.minutesTo100()
        .ifPresentOrElse(
            minutes ->
                work.put(ConsolidationResults.T100_ROOT, crossing(TIME_100, minutes, strain100)),
            () -> work.report(Severity.INFO, "К.3", "no-t100"));
    if (root.straight().getLast().strain() - zero.in(ONE)
        > BENT * (root.strainAt100() - zero.in(ONE))) {
      work.report(Severity.WARNING, "К.2", "straight-too-long");
    }
  }

  private Value crossing(Formula formula, double minutes, Value... line) {
    return formula.gives(
        minutes,
        MINUTE,
        Stream.concat(Stream.of(line), curve.evidence(minutes, minutes).stream()).toList());
  }

  /** The long tail is left to the log-time graph: here it would squeeze the construction. */
  private Plot plot(RootTime root) {
    double end = 1.3 * root.minutesTo90();
    CurvePlot plot =
        CurvePlot.rootTime(curve, Math.max(4 * root.minutesTo90(), root.minutesTo100().orElse(0)));
    TimedStrain zero = new TimedStrain(0, root.start().intercept());
    plot.line(
            "plot.straight",
            1,
            zero,
            new TimedStrain(root.minutesTo90(), root.start().at(Math.sqrt(root.minutesTo90()))))
        .line("plot.flatter", 2, zero, new TimedStrain(end, root.flatter().at(Math.sqrt(end))))
        .pick("t_90", new TimedStrain(root.minutesTo90(), root.strainAt90()));
    root.minutesTo100()
        .ifPresent(minutes -> plot.pick("t_100", new TimedStrain(minutes, root.strainAt100())));
    return plot.handle(ConsolidationFields.STRAIGHT_FROM, root.straight().getFirst())
        .handle(ConsolidationFields.STRAIGHT_TO, root.straight().getLast())
        .build();
  }

  private Plot barePlot() {
    return CurvePlot.rootTime(curve, Double.MAX_VALUE)
        .handle(ConsolidationFields.STRAIGHT_FROM, curve.points().getFirst())
        .handle(ConsolidationFields.STRAIGHT_TO, curve.points().get(curve.size() / 3))
        .build();
  }
}
