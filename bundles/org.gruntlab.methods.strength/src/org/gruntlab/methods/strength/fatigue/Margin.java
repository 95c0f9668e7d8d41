package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;

/**
 * The safety factor under one stress alone (6.1).
 *
 * @param mean the mean stress that counts
 * @param limit the part's endurance limit in a symmetric cycle
 */
record Margin(Stress stress, Value amplitude, Value mean, Value limit, Value safety) {
  private static final Terms TERMS = FatigueInputs.TERMS;
  private static final Formula NO_COMPRESSION =
      new Formula("6.1", Basis.RULING, "σ′_m", "max(σ_m; 0)");
  private static final Formula EITHER_WAY = new Formula("6.1", Basis.RULING, "τ′_m", "|τ_m|");

  /** Gives the results of one stress; nothing if that stress is absent or does no harm. */
  static Optional<Margin> of(Sheet sheet, Stress stress, Cycle cycle, OutcomeBuilder out) {
    FatigueResults results = FatigueResults.of(stress);
    Value amplitude = cycle.amplitude();
    Value mean = counted(sheet, stress, cycle.mean(), out);
    out.result(results.amplitude(), amplitude);
    out.result(results.mean(), cycle.mean());
    Optional<Value> asymmetry =
        mean.in(MPA) == 0 ? Optional.empty() : Optional.of(sheet.get(stress.asymmetry));
    double steady = asymmetry.map(psi -> psi.in(ONE) * mean.in(MPA)).orElse(0.0);
    if (amplitude.in(MPA) == 0 && steady == 0) {
      return Optional.empty();
    }
    Value reduction = reduction(sheet, stress, out);
    Value endurance = new Endurance(sheet, out).limit(stress);
    String numerator = endurance.symbol() + "/";
    Value limit =
        new Formula("6.3", Basis.RESTORED, results.limit().symbol(), numerator + reduction.symbol())
            .gives(endurance.in(MPA) / reduction.in(ONE), MPA, endurance, reduction);
    List<Value> inputs = new ArrayList<>(List.of(endurance, reduction, amplitude));
    asymmetry.ifPresent(psi -> inputs.addAll(List.of(psi, mean)));
    String divisor =
        reduction.symbol()
            + "·"
            + amplitude.symbol()
            + asymmetry.map(psi -> " + " + psi.symbol() + "·" + mean.symbol()).orElse("");
    Value safety =
        new Formula(
                "6.1", Basis.RESTORED, results.safety().symbol(), numerator + "(" + divisor + ")")
            .gives(
                endurance.in(MPA) / (reduction.in(ONE) * amplitude.in(MPA) + steady), ONE, inputs);
    out.result(results.limit(), limit);
    out.result(results.safety(), safety);
    return Optional.of(new Margin(stress, amplitude, mean, limit, safety));
  }

  /** A compressive mean stress is given no credit, and a shear stress harms whatever its sign. */
  private static Value counted(Sheet sheet, Stress stress, Value mean, OutcomeBuilder out) {
    if (mean.in(MPA) >= 0) {
      return mean;
    }
    if (stress == Stress.SHEAR) {
      return EITHER_WAY.gives(-mean.in(MPA), MPA, mean);
    }
    out.add(
        Finding.info("6.1", TERMS.text("compressive-mean", mean)).at(sheet.address(stress.mean)));
    return NO_COMPRESSION.gives(0, MPA, mean);
  }

  private static Value reduction(Sheet sheet, Stress stress, OutcomeBuilder out) {
    FatigueResults results = FatigueResults.of(stress);
    Value ratio = new Concentration(sheet, stress).ratio();
    out.result(results.ratio(), ratio);
    Value surface = new Surface(sheet, stress).factor();
    out.result(results.surface(), surface);
    Value hardening = new Hardening(sheet, stress).factor();
    out.result(results.hardening(), hardening);
    Value reduction =
        stress
            .formula("6.3", Basis.RESTORED, "K_Dσ", "(K_σ/K_dσ + 1/K_Fσ − 1)/K_Vσ")
            .gives(
                (ratio.in(ONE) + 1 / surface.in(ONE) - 1) / hardening.in(ONE),
                ONE,
                ratio,
                surface,
                hardening);
    out.result(results.reduction(), reduction);
    Stream.of(stress.effective, stress.size, stress.ratio, stress.surface, stress.hardening)
        .filter(sheet::has)
        .forEach(
            field ->
                out.add(
                    Finding.info("6.3", TERMS.text("entered", field)).at(sheet.address(field))));
    return reduction;
  }
}
