package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.soil.common.Runs;
import org.gruntlab.methods.soil.common.Specimen;

/** One specimen's secants over a range of stress, on loading and on unloading (5.2.5.3). */
record Moduli(Loading loading, Value from, Value to, Secant loaded, Optional<Secant> unloaded) {
  private static final Terms TERMS = UniaxialInputs.TERMS;
  private static final String CLAUSE = "5.2.5.3";
  private static final Formula TOP =
      new Formula(CLAUSE, Basis.RULING, "σ_b", TERMS.text("formula.top"));
  private static final Formula HALF = new Formula(CLAUSE, Basis.RULING, "σ_b", "σ_max/2");
  private static final Formula BOTTOM =
      new Formula(CLAUSE, Basis.RULING, "σ_a", TERMS.text("formula.bottom"));

  /** The plates bed in under the first part of the load, so the range leaves it out. */
  private static final double BEDDING_SHARE = 0.2;

  /** A crushed specimen that was not meant for moduli needs this many readings to give them. */
  private static final int LEAST_READINGS = 5;

  /** The chord of one branch, with the axial strains at its ends. */
  record Secant(Value lowStrain, Value highStrain, Value modulus, Optional<Value> ratio) {}

  /** Specimens that were tested for their moduli are preferred to those that were only crushed. */
  static List<Moduli> ofAll(List<Loading> loadings, Sheet sheet, OutcomeBuilder out) {
    List<Loading> meant = loadings.stream().filter(Moduli::isMeant).toList();
    List<Loading> chosen = meant;
    if (meant.isEmpty() && hasRange(sheet)) {
      chosen = loadings;
    } else if (meant.isEmpty()) {
      chosen = loadings.stream().filter(Moduli::canShow).toList();
    }
    return chosen.stream().map(loading -> of(loading, out)).toList();
  }

  private static boolean isMeant(Loading loading) {
    return !loading.isForStrength()
        || loading.isRock() && !loading.falling().isEmpty()
        || loading.specimen().row().filter(Moduli::hasRange).isPresent();
  }

  private static boolean canShow(Loading loading) {
    return loading.isRock()
        && loading.rising().size() >= LEAST_READINGS
        && loading.rising().getFirst().megapascals()
            < BEDDING_SHARE * loading.greatest().megapascals();
  }

  private static boolean hasRange(Cells cells) {
    return cells.has(UniaxialInputs.RANGE_FROM) || cells.has(UniaxialInputs.RANGE_TO);
  }

  private static Moduli of(Loading loading, OutcomeBuilder out) {
    if (loading.rising().size() < 2) {
      throw new Refusal(
          CLAUSE,
          loading.about("no-curve"),
          loading.readings().getFirst().row().address(Direction.AXIAL.displacement()));
    }
    Specimen specimen = loading.specimen();
    Value to = specimen.find(UniaxialInputs.RANGE_TO).orElseGet(() -> top(loading));
    Value from = specimen.find(UniaxialInputs.RANGE_FROM).orElseGet(() -> bottom(loading, to));
    Address place = specimen.address(UniaxialInputs.RANGE_TO);
    if (from.atLeast(to)) {
      throw new Refusal(CLAUSE, loading.about("empty-range", from, to), place);
    }
    boolean set = hasRange(loading.sheet()) || specimen.row().filter(Moduli::hasRange).isPresent();
    out.add(
        Finding.info(CLAUSE, loading.about(set ? "range-set" : "range-picked", from, to))
            .at(place));
    Range range = new Range(loading, from, to, out);
    return new Moduli(
        loading,
        from,
        to,
        range.secant(loading.rising(), ""),
        loading.falling().isEmpty()
            ? Optional.empty()
            : out.attemptTo(() -> range.secant(loading.falling(), "_y")));
  }

  private static Value top(Loading loading) {
    if (loading.isForStrength() && loading.falling().isEmpty()) {
      Value greatest = loading.greatest().stress().as("σ_max", MPA);
      return HALF.gives(greatest.in(MPA) / 2, MPA, greatest);
    }
    Value last = loading.rising().getLast().stress();
    return TOP.gives(last.in(MPA), MPA, last);
  }

  private static Value bottom(Loading loading, Value to) {
    double covered =
        Math.max(
            loading.rising().getFirst().megapascals(),
            loading.falling().isEmpty() ? 0 : loading.falling().getLast().megapascals());
    return BOTTOM.gives(Math.max(BEDDING_SHARE * to.in(MPA), covered), MPA, to);
  }

  private record Range(Loading loading, Value from, Value to, OutcomeBuilder out) {
    /** Where a load was held, its last reading counts. */
    Secant secant(List<Reading> branch, String suffix) {
      List<Reading> settled =
          Runs.ofEqual(branch, Reading::megapascals).stream().map(List::getLast).toList();
      Interpolation low = on(settled, from, UniaxialInputs.RANGE_FROM);
      Interpolation high = on(settled, to, UniaxialInputs.RANGE_TO);
      Value lowStrain = strain(low, Direction.AXIAL, "ε_1a").orElseThrow();
      Value highStrain = strain(high, Direction.AXIAL, "ε_1b").orElseThrow();
      Address place = high.after().row().address();
      if (highStrain.atMost(lowStrain)) {
        throw new Refusal(CLAUSE, loading.about("no-gain", from, to), place);
      }
      double gain = highStrain.in(ONE) - lowStrain.in(ONE);
      Value modulus =
          new Formula("(5.10)", Basis.RESTORED, "E" + suffix, "(σ_b − σ_a)/(ε_1b − ε_1a)")
              .gives((to.in(MPA) - from.in(MPA)) / gain, MPA, from, to, lowStrain, highStrain);
      Formula lateral =
          new Formula("(5.11)", Basis.RESTORED, "ν" + suffix, "(ε_2b − ε_2a)/(ε_1b − ε_1a)");
      Optional<Value> ratio =
          strain(low, Direction.LATERAL, "ε_2a")
              .flatMap(
                  a ->
                      strain(high, Direction.LATERAL, "ε_2b")
                          .map(
                              b ->
                                  lateral.gives(
                                      (b.in(ONE) - a.in(ONE)) / gain,
                                      ONE,
                                      a,
                                      b,
                                      lowStrain,
                                      highStrain)));
      ratio
          .filter(nu -> !nu.within(ONE.of(0), ONE.of(0.5)))
          .ifPresent(
              nu -> out.add(Finding.warning(CLAUSE, loading.about("odd-ratio", nu)).at(place)));
      if (ratio.isEmpty() && branch.stream().anyMatch(reading -> reading.lateral().isPresent())) {
        out.add(Finding.error(CLAUSE, loading.about("no-lateral")).at(place));
      }
      return new Secant(lowStrain, highStrain, modulus, ratio);
    }

    private Interpolation on(List<Reading> branch, Value stress, NumberField field) {
      return Interpolation.find(branch, stress, Reading::stress)
          .orElseThrow(
              () ->
                  new Refusal(
                      CLAUSE,
                      loading.about(
                          "range-off-curve",
                          stress,
                          branch.getFirst().stress(),
                          branch.getLast().stress()),
                      loading.specimen().address(field)));
    }

    private static Optional<Value> strain(Interpolation place, Direction direction, String symbol) {
      return place.of(reading -> reading.strain(direction)).map(value -> value.as(symbol, ONE));
    }
  }
}
