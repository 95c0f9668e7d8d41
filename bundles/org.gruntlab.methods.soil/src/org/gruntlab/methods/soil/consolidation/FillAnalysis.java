package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.soil.common.TimedStrain;

/** The traced values and the graph of a compacted fill's curve (К.10). */
final class FillAnalysis {
  private static final Terms TERMS = ConsolidationFields.TERMS;
  private static final Formula SLOPE =
      new Formula("К.10", Basis.READ, "c_d", TERMS.text("formula.prefiltration"));
  private static final Formula CORNER =
      new Formula("К.10", Basis.READ, "t", TERMS.text("formula.segments-meet"));
  private static final Formula AT_CORNER =
      new Formula("К.10", Basis.READ, "ε", TERMS.text("formula.at-corner"));
  private static final Formula STRAIN_50 =
      new Formula("(К.4)", Basis.RESTORED, "ε_50", "(ε′ + ε_1)/2");
  private static final Formula TIME_50 =
      new Formula("(К.4)", Basis.RESTORED, "t_50", TERMS.text("formula.t50"));
  private static final List<NumberField> ENDS =
      List.of(ConsolidationFields.FIRST_SEGMENT_TO, ConsolidationFields.SECOND_SEGMENT_TO);
  private static final List<String> THREE_NAMES =
      List.of("plot.prefiltration", "plot.filtration", "plot.tail");
  private static final List<String> TWO_NAMES = List.of("plot.prefiltration", "plot.tail");

  private final StepConsolidation work;
  private final StepCurve curve;
  private final boolean three;
  private final OutcomeBuilder out;
  private final CurvePlot plot;

  FillAnalysis(StepConsolidation work, boolean three, OutcomeBuilder out) {
    this.work = work;
    this.three = three;
    this.out = out;
    curve = work.curve();
    plot = CurvePlot.logTime(curve);
  }

  void run() {
    try {
      construct(split());
    } finally {
      out.add(plot.build());
    }
  }

  private List<Segment> split() {
    FillSegments splitter = new FillSegments(curve.points());
    OptionalDouble firstEnd = work.override(ENDS.getFirst());
    List<Segment> segments =
        three ? splitter.three(firstEnd, work.override(ENDS.getLast())) : splitter.two(firstEnd);
    if (segments.isEmpty()) {
      throw work.refusal("К.10", "no-segments");
    }
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      double from = i == 0 ? segment.from() : segments.get(i - 1).to();
      double to = i + 1 == segments.size() ? segment.to() : segments.get(i + 1).from();
      plot.line((three ? THREE_NAMES : TWO_NAMES).get(i), i + 1, segment.at(from), segment.at(to));
      if (i + 1 < segments.size()) {
        plot.handle(ENDS.get(i), segment.points().getLast());
      }
    }
    return segments;
  }

  private void construct(List<Segment> segments) {
    Segment first = segments.getFirst();
    Segment second = segments.get(1);
    if (three
        && second.line().slope()
            <= Math.max(first.line().slope(), segments.getLast().line().slope())) {
      throw work.refusal("К.10", "no-filtration");
    }
    Value start = corner(first, second, "t′", ConsolidationResults.PREFILTRATION_END).as("ε′", ONE);
    work.put(
        ConsolidationResults.PREFILTRATION,
        SLOPE.gives(first.line().slope(), ONE, curve.evidence(first.from(), first.to())));
    work.addSecondary(segments.getLast());
    if (three) {
      Value end =
          corner(second, segments.getLast(), "t_1", ConsolidationResults.T100_LOG).as("ε_1", ONE);
      Value half =
          work.put(
              ConsolidationResults.STRAIN_50,
              STRAIN_50.gives((start.in(ONE) + end.in(ONE)) / 2, ONE, start, end));
      double t50 =
          Curves.minutesAt(curve.points(), half.in(ONE))
              .orElseThrow(() -> work.refusal("К.10", "no-t50"));
      work.put(
          ConsolidationResults.T50,
          TIME_50.gives(
              t50,
              MINUTE,
              Stream.concat(Stream.of(half), curve.evidence(t50, t50).stream()).toList()));
      plot.pick("t_50", new TimedStrain(t50, half.in(ONE)));
    }
  }

  /** Keeps the time at which two segments meet, and gives the strain there. */
  private Value corner(Segment earlier, Segment later, String symbol, Output.Numeric time) {
    TimedStrain corner = earlier.corner(later).orElseThrow(() -> work.refusal("К.10", "no-corner"));
    plot.pick(symbol, corner);
    Value minutes =
        CORNER
            .gives(corner.minutes(), MINUTE, curve.evidence(earlier.from(), later.to()))
            .as(symbol, MINUTE);
    return AT_CORNER.gives(corner.strain(), ONE, work.put(time, minutes));
  }
}
