package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.unit.Unit;

/** Slopes and deflections, and their check by Mohr's integral. */
final class Displacements {
  private static final Terms TERMS = BeamInputs.TERMS;
  private static final Formula DEEPEST = new Formula("4.3.1", Basis.RULING, "x_K", "x_v");

  /** The two ways must agree to this share of the greatest displacement. */
  private static final double AGREEMENT = 1e-5;

  private final Solution solution;
  private final Value stiffness;
  private final OutcomeBuilder out;
  private final Diagram slopes;
  private final Diagram deflections;
  private final Extreme deepest;

  Displacements(Solution solution, Value stiffness, OutcomeBuilder out) {
    this.solution = solution;
    this.stiffness = stiffness;
    this.out = out;
    double divisor = stiffness.in(BeamInputs.KN_M2);
    slopes = new Diagram(solution, Effect.SLOPE, BeamResults.SLOPE, divisor, RAD);
    deflections = new Diagram(solution, Effect.DEFLECTION, BeamResults.DEFLECTION, divisor, METRE);
    deepest = Extreme.of(solution, Effect.DEFLECTION, "v");
  }

  List<Diagram> diagrams() {
    return List.of(slopes, deflections);
  }

  /** Gives the greatest slope, and gives and returns the greatest deflection. */
  Value giveExtremes() {
    out.result(BeamResults.THETA_MAX, greatest(slopes, Extreme.of(solution, Effect.SLOPE, "θ")));
    Value deflection = greatest(deflections, deepest);
    out.result(BeamResults.X_V, deepest.place());
    out.result(BeamResults.V_MAX, deflection);
    return deflection;
  }

  /** Finds both displacements at section K in both ways: where chosen, or at the deepest point. */
  Station check(Release release, Optional<Value> chosen) {
    Value place =
        chosen.orElseGet(() -> DEEPEST.gives(deepest.station().x(), METRE, deepest.place()));
    Mohr forDeflection = new Mohr(solution, release, place, Effect.DEFLECTION);
    compare(deflections, place, BeamResults.V_AT, BeamResults.V_MOHR, forDeflection);
    compare(
        slopes,
        place,
        BeamResults.THETA_AT,
        BeamResults.THETA_MOHR,
        new Mohr(solution, release, place, Effect.SLOPE));
    out.add(forDeflection.table());
    return solution.scheme().station(place.in(METRE));
  }

  void plot(Optional<Station> checked) {
    out.add(slopes.plot().build());
    Plot.Builder plot = deflections.plot();
    checked
        .map(deflections::point)
        .ifPresent(
            point ->
                plot.series(
                        TERMS.text("plot.section"),
                        Series.Style.PICK,
                        Series.NEUTRAL,
                        List.of(point))
                    .handle(
                        new Handle(
                            BeamInputs.AT.caption(),
                            point,
                            true,
                            new Handle.InField(BeamInputs.AT))));
    out.add(plot.build());
  }

  private Value greatest(Diagram diagram, Extreme extreme) {
    String symbol = diagram.column().symbol();
    Value sum =
        solution.traced("EJ" + symbol, diagram.effect(), extreme.station(), extreme.place());
    return new Formula("4.2", Basis.RESTORED, symbol + "_max", "|" + sum.symbol() + "|/EJ")
        .gives(
            Math.abs(diagram.at(extreme.station()).amount()),
            diagram.column().unit(),
            sum,
            stiffness);
  }

  private void compare(
      Diagram diagram, Value place, Output.Numeric direct, Output.Numeric byMohr, Mohr mohr) {
    Station station = solution.scheme().station(place.in(METRE));
    Unit unit = direct.unit();
    Value sum = solution.traced("EJ" + direct.symbol(), diagram.effect(), station, place);
    Value first =
        new Formula("4.2", Basis.RESTORED, direct.symbol(), sum.symbol() + "/EJ")
            .gives(diagram.at(station).in(unit), unit, sum, stiffness);
    Value second = mohr.displacement(byMohr.symbol(), stiffness);
    out.result(direct, first);
    out.result(byMohr, second);
    double greatest = Math.abs(diagram.at(solution.greatest(diagram.effect(), Math::abs)).in(unit));
    out.check(
        BeamInputs.MOHR,
        Math.abs(first.in(unit) - second.in(unit)) <= AGREEMENT * greatest,
        Address.of(BeamInputs.SUPPORTS),
        () -> TERMS.text("mohr-differs", first, second.quantity().to(unit)));
  }
}
