package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;

/**
 * The deformation modulus of one drained specimen, and what follows from it (5.3.7.7, 5.3.7.8).
 *
 * @param line the axial strain against σ′1 in MPa
 * @param poisson nothing without volume readings
 */
record Stiffness(ModulusRange range, Line line, Value modulus, Optional<Value> poisson) {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  static final Output.Numeric MODULUS = TERMS.output("E", "E", MPA, Rounding.decimals(1));
  static final Output.Numeric POISSON = TERMS.output("nu", "ν", ONE, Rounding.decimals(2));
  static final Output.Numeric SHEAR = TERMS.output("G", "G", MPA, Rounding.decimals(1));
  static final Output.Numeric BULK = TERMS.output("K", "K", MPA, Rounding.decimals(1));
  private static final Formula STRESS_GAIN =
      new Formula("5.3.7.6", Basis.READ, "Δσ_1", "σ′_1,b − σ′_1,a");
  private static final Formula STRAIN_GAIN =
      new Formula("5.3.7.6", Basis.READ, "Δε_1", TERMS.text("formula.fitted"));
  private static final Formula VOLUME_GAIN =
      new Formula("5.3.7.6", Basis.READ, "Δε_v", TERMS.text("formula.fitted"));
  private static final Formula YOUNG = new Formula("(5.22)", Basis.READ, "E", "Δσ_1/Δε_1");
  private static final Formula LATERAL =
      new Formula("(5.23), (5.24)", Basis.RESTORED, "ν", "(Δε_1 − Δε_v)/(2·Δε_1)");
  private static final Formula SHEAR_OF_E =
      new Formula("(5.25)", Basis.RESTORED, "G", "E/(2·(1 + ν))");
  private static final Formula BULK_OF_E =
      new Formula("(5.26)", Basis.RESTORED, "K", "E/(3·(1 − 2·ν))");

  /** A trace names no more readings than this; of a logger's, only the first and the last. */
  private static final int MOST_TRACED = 12;

  static Stiffness fit(Compression compression, ModulusRange range, OutcomeBuilder out) {
    List<Reading> points = range.points();
    Address place = points.getFirst().row().address();
    Line line =
        Line.fit(points, ModulusRange::vertical, Reading::strain)
            .filter(fitted -> fitted.slope() > 0)
            .orElseThrow(() -> new Refusal("5.3.7.7", compression.about("no-shortening"), place));
    Value stress =
        STRESS_GAIN.gives(range.to().in(MPA) - range.from().in(MPA), MPA, range.from(), range.to());
    Value strain =
        STRAIN_GAIN.gives(
            line.slope() * stress.in(MPA), ONE, traced(stress, points, Deformation::strain));
    Optional<Value> poisson =
        Optional.of(points)
            .filter(
                all ->
                    all.stream().allMatch(point -> point.deformation().volumeStrain().isPresent()))
            .flatMap(
                all ->
                    Line.fit(
                        all,
                        ModulusRange::vertical,
                        point -> point.deformation().volumeStrain().orElseThrow().in(ONE)))
            .map(
                fitted ->
                    VOLUME_GAIN.gives(
                        fitted.slope() * stress.in(MPA),
                        ONE,
                        traced(stress, points, Deformation::volumeStrain)))
            .map(
                volume ->
                    LATERAL.gives(
                        (strain.in(ONE) - volume.in(ONE)) / (2 * strain.in(ONE)),
                        ONE,
                        strain,
                        volume));
    Stiffness stiffness =
        new Stiffness(
            range,
            line,
            YOUNG.gives(stress.in(MPA) / strain.in(ONE), MPA, stress, strain),
            poisson);
    stiffness.check(compression, place, out);
    return stiffness;
  }

  Optional<Value> shear() {
    return poisson
        .filter(nu -> nu.in(ONE) > -1)
        .map(nu -> SHEAR_OF_E.gives(modulus.in(MPA) / (2 * (1 + nu.in(ONE))), MPA, modulus, nu));
  }

  Optional<Value> bulk() {
    return poisson
        .filter(nu -> nu.in(ONE) > -1 && !nu.atLeast(ONE.of(0.5)))
        .map(nu -> BULK_OF_E.gives(modulus.in(MPA) / (3 * (1 - 2 * nu.in(ONE))), MPA, modulus, nu));
  }

  void report(OutcomeBuilder out) {
    out.result(MODULUS, modulus);
    poisson.ifPresent(value -> out.result(POISSON, value));
    shear().ifPresent(value -> out.result(SHEAR, value));
    bulk().ifPresent(value -> out.result(BULK, value));
  }

  private void check(Compression compression, Address place, OutcomeBuilder out) {
    List<Reading> points = range.points();
    Value first = points.getFirst().cell();
    Optional<Reading> drifted =
        points.stream().filter(point -> !Pressures.isSame(point.cell(), first)).findFirst();
    out.check(
        TriaxialRules.CONSTANT_PRESSURE,
        drifted.isEmpty(),
        drifted.map(point -> point.row().address()).orElse(place),
        () -> compression.about("pressure-not-constant", first, drifted.orElseThrow().cell()));
    if (poisson.isEmpty()) {
      out.add(Finding.info("5.3.7.7", compression.about("no-poisson")).at(place));
    } else if (poisson.get().in(ONE) < 0 || bulk().isEmpty()) {
      out.add(
          Finding.warning("5.3.7.8", compression.about("odd-poisson", poisson.get())).at(place));
    }
    long held =
        IntStream.range(1, points.size())
            .filter(
                i ->
                    points.get(i).q() <= points.get(i - 1).q()
                        && points.get(i).strain() > points.get(i - 1).strain())
            .count();
    if (!compression.specimen().sheet().has(TriaxialInputs.LOADING) && 3 * held >= points.size()) {
      out.add(
          Finding.warning("", compression.about("looks-stepped", TriaxialInputs.LOADING))
              .at(Address.of(TriaxialInputs.LOADING)));
    }
  }

  private static List<Value> traced(
      Value stress, List<Reading> points, Function<Deformation, Optional<Value>> strain) {
    List<Value> inputs = new ArrayList<>(List.of(stress));
    for (Reading point :
        points.size() <= MOST_TRACED ? points : List.of(points.getFirst(), points.getLast())) {
      inputs.add(point.effectiveVertical().orElseThrow());
      inputs.add(strain.apply(point.deformation()).orElseThrow());
    }
    return inputs;
  }
}
