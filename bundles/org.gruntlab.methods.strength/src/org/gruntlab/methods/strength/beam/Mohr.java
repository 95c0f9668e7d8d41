package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.strength.common.Noise;

/** Mohr's integral (4.3.1): a second way to a displacement, from the bending moments alone. */
final class Mohr {
  private static final Terms TERMS = BeamInputs.TERMS;

  private static final Output.Verbal STRETCH = TERMS.verbal("stretch");
  private static final Output.Numeric UNIT_MOMENT =
      TERMS.output("unit_moment", "m", METRE, BeamResults.DIGITS);
  private static final Output.Numeric SHARE =
      TERMS.output("share", "∫M·m·dx", Effect.DEFLECTION.unit(), BeamResults.DIGITS);

  private final Solution solution;
  private final Release release;
  private final Value place;
  private final Effect sought;
  private final List<Jump> unitReactions;
  private final ElasticLine unitLine;

  /** The left end, the middle and the right end of a stretch with no jump in it. */
  private record Stretch(double from, double to) {
    List<Station> stations() {
      return List.of(Station.past(from), Station.past((from + to) / 2), Station.before(to));
    }
  }

  /** Loads the release by an upward unit force for a deflection, or an anticlockwise couple. */
  Mohr(Solution solution, Release release, Value place, Effect sought) {
    this.solution = solution;
    this.release = release;
    this.place = place;
    this.sought = sought;
    double x = place.in(METRE);
    Jump unit =
        sought == Effect.DEFLECTION ? new Jump(x, Effect.SHEAR, 1) : new Jump(x, Effect.MOMENT, -1);
    unitReactions = release.reactions(unit);
    unitLine =
        new ElasticLine(
            Stream.concat(unitReactions.stream(), Stream.of(unit)).toList(),
            solution.scheme().length());
  }

  /** The deflection in metres, or the slope in radians. */
  Value displacement(String symbol, Value stiffness) {
    Unit unit = sought == Effect.DEFLECTION ? METRE : RAD;
    double[] shares = stretches().stream().mapToDouble(this::integral).toArray();
    Text numbers =
        Text.join(
            ", ",
            release.kept().stream()
                .map(restraint -> Text.of(solution.reaction(restraint).symbol()))
                .toList());
    Value integral =
        new Formula(
                "4.3.2",
                Basis.READ,
                "∫M·m·dx",
                TERMS.text(
                    sought == Effect.DEFLECTION ? "formula.unit-force" : "formula.unit-couple",
                    numbers))
            .gives(
                Noise.cleared(
                    DoubleStream.of(shares).sum(), DoubleStream.of(shares).map(Math::abs).sum()),
                sought.unit(),
                place);
    double bending = integral.in(sought.unit()) / stiffness.in(BeamInputs.KN_M2);
    if (release.kept().stream().noneMatch(restraint -> restraint.support().yields())) {
      return new Formula("4.3.1", Basis.READ, symbol, "∫M·m·dx/EJ")
          .gives(bending, unit, integral, stiffness);
    }
    Value work =
        new Formula("4.3.1", Basis.BEYOND_STANDARD, "Σr·v", TERMS.text("formula.support-work"))
            .gives(supportWork(), unit, place);
    return new Formula("4.3.1", Basis.BEYOND_STANDARD, symbol, "∫M·m·dx/EJ − Σr·v")
        .gives(
            Noise.cleared(bending - work.in(unit), Math.abs(bending)),
            unit,
            integral,
            stiffness,
            work);
  }

  /** The ordinates and the share of each stretch that the unit force bends. */
  DerivedTable table() {
    DerivedTable.Builder table =
        TERMS.derived("mohr", STRETCH, BeamResults.X, BeamResults.MOMENT, UNIT_MOMENT, SHARE);
    List<Stretch> stretches =
        stretches().stream()
            .filter(stretch -> DoubleStream.of(moments(unitLine, stretch)).anyMatch(m -> m != 0))
            .toList();
    for (int i = 0; i < stretches.size(); i++) {
      List<DerivedTable.Line> lines =
          stretches.get(i).stations().stream()
              .map(
                  station ->
                      table
                          .line()
                          .set(BeamResults.X, METRE.of(station.x()))
                          .set(
                              BeamResults.MOMENT,
                              BeamInputs.KN_M.of(solution.line().at(Effect.MOMENT, station)))
                          .set(UNIT_MOMENT, METRE.of(unitLine.at(Effect.MOMENT, station))))
              .toList();
      lines.getFirst().set(STRETCH, Text.of(i + 1));
      lines.getLast().set(SHARE, SHARE.unit().of(integral(stretches.get(i))));
    }
    return table.build();
  }

  private List<Stretch> stretches() {
    NavigableSet<Double> breaks = new TreeSet<>(solution.line().breaks());
    breaks.add(place.in(METRE));
    return breaks.headSet(breaks.last()).stream()
        .map(from -> new Stretch(from, breaks.higher(from)))
        .toList();
  }

  /**
   * The Simpson–Kornoukhov formula (4.3.2). It is exact only up to a quadratic M, whatever the
   * handbook says; Simpson's remainder makes it exact under a load that varies.
   */
  private double integral(Stretch stretch) {
    double[] real = moments(solution.line(), stretch);
    double[] unit = moments(unitLine, stretch);
    double s = stretch.to() - stretch.from();
    double gradient = solution.line().at(Effect.GRADIENT, Station.past(stretch.from()));
    return Noise.cleared(
        s * (real[0] * unit[0] + 4 * real[1] * unit[1] + real[2] * unit[2]) / 6
            - Math.pow(s, 4) * gradient * (unit[2] - unit[0]) / 720,
        s
            * (Math.abs(real[0] * unit[0])
                + Math.abs(real[1] * unit[1])
                + Math.abs(real[2] * unit[2])));
  }

  /** The work of the unit reactions on the supports' own displacements. */
  private double supportWork() {
    double work = 0;
    for (int i = 0; i < unitReactions.size(); i++) {
      Restraint restraint = release.kept().get(i);
      double reaction = solution.reaction(restraint).in(restraint.reaction().effect().unit());
      work +=
          unitReactions.get(i).size() * (restraint.offset() - restraint.flexibility() * reaction);
    }
    return work;
  }

  private static double[] moments(ElasticLine line, Stretch stretch) {
    return stretch.stations().stream()
        .mapToDouble(station -> line.at(Effect.MOMENT, station))
        .toArray();
  }
}
