package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.TimedStrain;

/** The traced values and the graph of the log-time construction (К.5 to К.9). */
final class LogTimeAnalysis {
  private static final Terms TERMS = ConsolidationFields.TERMS;
  private static final Formula READ_OFF =
      new Formula("К.6", Basis.RULING, "ε", TERMS.text("formula.read-off"));
  private static final Formula ZERO = new Formula("К.6", Basis.READ, "d_0", "2·ε(t_0) − ε(4t_0)");
  private static final Formula TIME_100 =
      new Formula("К.7", Basis.RULING, "t_100", TERMS.text("formula.corner"));
  private static final Formula STRAIN_100 =
      new Formula("К.7", Basis.READ, "ε_100", TERMS.text("formula.at-corner"));
  private static final Formula STRAIN_50 =
      new Formula("К.8", Basis.READ, "ε_50", "(d_0 + ε_100)/2");
  private static final Formula TIME_50 =
      new Formula("К.8", Basis.READ, "t_50", TERMS.text("formula.t50"));

  /** A tail steeper than this share of the tangent makes no corner worth the name. */
  private static final double STEEPEST_TAIL = 0.7;

  /**
   * The corrected zero rests on a parabola, which theory gives up to this degree of consolidation.
   */
  private static final double PARABOLIC = 0.65;

  private final StepConsolidation work;
  private final StepCurve curve;
  private final OutcomeBuilder out;
  private final CurvePlot plot;

  LogTimeAnalysis(StepConsolidation work, OutcomeBuilder out) {
    this.work = work;
    this.out = out;
    curve = work.curve();
    plot = CurvePlot.logTime(curve);
  }

  /** The graph is given however far the construction gets, so that the operator can mend it. */
  void run() {
    try {
      construct();
    } finally {
      out.add(plot.build());
    }
  }

  private void construct() {
    Optional<Segment> steepest =
        LogTime.tangent(curve.points(), work.override(ConsolidationFields.TANGENT_AT));
    Optional<Segment> last =
        LogTime.tail(curve.points(), work.override(ConsolidationFields.TAIL_FROM));
    steepest.ifPresent(
        chord ->
            plot.handle(
                ConsolidationFields.TANGENT_AT, chord.at(Math.sqrt(chord.from() * chord.to()))));
    plot.handle(
        ConsolidationFields.TAIL_FROM,
        last.map(line -> line.at(line.from())).orElse(curve.points().getLast()));
    Segment tangent = steepest.orElseThrow(this::noTail);
    Segment tail =
        last.filter(line -> line.line().slope() < STEEPEST_TAIL * tangent.line().slope())
            .orElseThrow(this::noTail);
    TimedStrain end =
        tangent
            .corner(tail)
            .filter(corner -> Limits.atMost(corner.minutes(), tail.from()))
            .orElseThrow(this::noTail);
    plot.line("plot.tangent", 1, tangent.at(tangent.from() / 1.5), tangent.at(1.2 * end.minutes()))
        .line("plot.tail", 2, tail.at(end.minutes() / 2), tail.at(tail.to()))
        .pick("t_100", end);
    Value t100 =
        work.put(
            ConsolidationResults.T100_LOG,
            TIME_100.gives(
                end.minutes(),
                MINUTE,
                Stream.of(tangent, tail)
                    .flatMap(line -> curve.evidence(line.from(), line.to()).stream())
                    .toList()));
    work.addSecondary(tail);
    if (tail.from() < 2 * end.minutes()) {
      work.report(Severity.WARNING, "К.9", "tail-too-early");
    }
    findHalf(STRAIN_100.gives(end.strain(), ONE, t100));
  }

  private void findHalf(Value strain100) {
    double minutes =
        work.override(ConsolidationFields.ZERO_TIME)
            .orElseGet(() -> LogTime.zeroTime(curve.points()));
    plot.handle(
        ConsolidationFields.ZERO_TIME,
        new TimedStrain(minutes, LogTime.strainAt(curve.points(), minutes).orElse(0.0)));
    Value early = readOff(minutes).as("ε(t_0)", ONE);
    Value later = readOff(4 * minutes).as("ε(4t_0)", ONE);
    Value zero = ZERO.gives(2 * early.in(ONE) - later.in(ONE), ONE, early, later);
    plot.level("d_0", new TimedStrain(4 * minutes, zero.in(ONE)));
    Value half = STRAIN_50.gives((zero.in(ONE) + strain100.in(ONE)) / 2, ONE, zero, strain100);
    double t50 =
        Curves.minutesAt(curve.points(), half.in(ONE))
            .orElseThrow(() -> work.refusal("К.8", "no-t50"));
    work.put(ConsolidationResults.STRAIN_50, half);
    work.put(
        ConsolidationResults.T50,
        TIME_50.gives(
            t50,
            MINUTE,
            Stream.concat(Stream.of(half), curve.evidence(t50, t50).stream()).toList()));
    plot.pick("t_50", new TimedStrain(t50, half.in(ONE)));
    if (later.in(ONE) - zero.in(ONE) > PARABOLIC * (strain100.in(ONE) - zero.in(ONE))) {
      work.report(Severity.WARNING, "К.6", "zero-too-late");
    }
  }

  private Value readOff(double minutes) {
    double strain =
        LogTime.strainAt(curve.points(), minutes).orElseThrow(() -> work.refusal("К.6", "no-zero"));
    return READ_OFF.gives(strain, ONE, curve.evidence(minutes, minutes));
  }

  private Refusal noTail() {
    return work.refusal("К.7", "no-tail");
  }
}
