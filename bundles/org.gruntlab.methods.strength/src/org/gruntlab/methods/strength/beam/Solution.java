package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The beam solved by the method of initial parameters (4.2). */
final class Solution {
  private static final Terms TERMS = BeamInputs.TERMS;

  /** A term whose size is sought. */
  private record Unknown(String symbol, Value place, Effect effect) {}

  private final Scheme scheme;
  private final List<Term> terms = new ArrayList<>();
  private final Map<Restraint, Value> reactions = new LinkedHashMap<>();
  private final ElasticLine line;
  private final List<Station> stations;

  /**
   * Solves a scheme that is no mechanism.
   *
   * @param stiffness needed only where a support yields
   */
  Solution(Scheme scheme, Optional<Value> stiffness) {
    this.scheme = scheme;
    List<Term> loads = scheme.loads().stream().flatMap(load -> load.terms().stream()).toList();
    List<Unknown> unknowns = unknowns();
    List<Jump> found =
        solve(unknowns, loads, stiffness.map(value -> value.in(BeamInputs.KN_M2)).orElse(0.0));
    line =
        new ElasticLine(
            Stream.concat(found.stream(), loads.stream().map(Term::jump)).toList(),
            scheme.length());
    stations = line.stations();
    List<Value> givens = givens(loads, stiffness);
    for (int i = 0; i < unknowns.size(); i++) {
      Unknown unknown = unknowns.get(i);
      double size = line.cleared(unknown.effect(), found.get(i).size());
      terms.add(
          new Term(
              unknown.place(),
              unknown.effect(),
              new Formula("4.2", Basis.RESTORED, unknown.symbol(), TERMS.text("formula.solved"))
                  .gives(size, unknown.effect().unit(), givens)));
    }
    scheme
        .restraints()
        .forEach(restraint -> reactions.put(restraint, terms.get(reactions.size()).size()));
    terms.addAll(loads);
    terms.sort(Comparator.comparingDouble(Term::x).thenComparing(Term::effect));
  }

  Scheme scheme() {
    return scheme;
  }

  ElasticLine line() {
    return line;
  }

  /** See {@link ElasticLine#stations}. */
  List<Station> stations() {
    return stations;
  }

  Value reaction(Restraint restraint) {
    return reactions.get(restraint);
  }

  /** The leftmost station where a measure of an effect is greatest. */
  Station greatest(Effect effect, DoubleUnaryOperator measure) {
    ToDoubleFunction<Station> size = station -> measure.applyAsDouble(line.at(effect, station));
    double greatest = stations.stream().mapToDouble(size).max().orElseThrow();
    return stations.stream()
        .filter(station -> Limits.atLeast(size.applyAsDouble(station), greatest))
        .findFirst()
        .orElseThrow(() -> new ArithmeticException("No greatest " + effect));
  }

  /** An effect at a station, with the sum that gives it written out. */
  Value traced(String symbol, Effect effect, Station station, Value x) {
    List<Term> acting =
        terms.stream()
            .filter(term -> term.effect().compareTo(effect) >= 0 && term.jump().size() != 0)
            .filter(
                term ->
                    term.effect() == effect ? station.follows(term.x()) : term.x() < station.x())
            .toList();
    String sum =
        acting.stream()
            .map(term -> term.share(effect, x.symbol()))
            .collect(Collectors.joining(" "))
            .replaceFirst("^\\+ ", "");
    List<Value> inputs =
        Stream.concat(Stream.of(x), acting.stream().flatMap(term -> term.inputs(effect)))
            .distinct()
            .toList();
    return new Formula("4.2", Basis.RESTORED, symbol, sum.isEmpty() ? "0" : sum)
        .gives(line.at(effect, station), effect.unit(), inputs);
  }

  /** The reactions, in the order of the restraints; then the initial parameters and the kinks. */
  private List<Unknown> unknowns() {
    List<Unknown> unknowns = new ArrayList<>();
    for (Restraint restraint : scheme.restraints()) {
      Support support = restraint.support();
      unknowns.add(
          new Unknown(
              (restraint.isForce() ? "R_" : "C_R,") + support.number(),
              support.place(),
              restraint.reaction().effect()));
    }
    Value start = new Value("x_0", METRE.of(0), scheme.span().origin());
    unknowns.add(new Unknown("EJv_0", start, Effect.DEFLECTION));
    unknowns.add(new Unknown("EJθ_0", start, Effect.SLOPE));
    scheme
        .hinges()
        .forEach(
            hinge ->
                unknowns.add(
                    new Unknown(hinge.symbol().replace("x", "EJΔθ"), hinge, Effect.SLOPE)));
    return unknowns;
  }

  private List<Jump> solve(List<Unknown> unknowns, List<Term> loads, double stiffness) {
    double length = scheme.length();
    List<Restraint> restraints = scheme.restraints();
    List<Jump> units =
        unknowns.stream()
            .map(
                unknown ->
                    Probe.normalised(
                        new Jump(unknown.place().in(METRE), unknown.effect(), 1), length))
            .toList();
    List<Probe> probes =
        Stream.concat(
                restraints.stream()
                    .map(
                        restraint ->
                            new Probe(restraint.held(), Station.past(restraint.support().x()))),
                scheme.equilibrium().stream())
            .toList();
    RealMatrix matrix = Probe.influence(probes, units, length);
    RealVector rightSide =
        Probe.read(probes, loads.stream().map(Term::jump).toList(), length).mapMultiply(-1);
    for (int i = 0; i < restraints.size(); i++) {
      // At a yielding support v = offset − flexibility·R.
      matrix.addToEntry(i, i, stiffness * restraints.get(i).flexibility() * units.get(i).size());
      rightSide.addToEntry(i, stiffness * restraints.get(i).offset());
    }
    return Probe.solve(matrix, rightSide, units);
  }

  private List<Value> givens(List<Term> loads, Optional<Value> stiffness) {
    Set<Value> givens = new LinkedHashSet<>(List.of(scheme.span()));
    for (Support support : scheme.supports()) {
      givens.add(support.place());
      support.spring().ifPresent(givens::add);
      support.settlement().ifPresent(givens::add);
      stiffness.filter(any -> support.yields()).ifPresent(givens::add);
    }
    givens.addAll(scheme.hinges());
    loads.forEach(term -> givens.addAll(List.of(term.size(), term.place())));
    return List.copyOf(givens);
  }
}
