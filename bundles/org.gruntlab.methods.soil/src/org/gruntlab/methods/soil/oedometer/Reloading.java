package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;

/** The moduli of each loop's reloading branch. The results are those of the first that has any. */
final class Reloading {
  private static final Terms TERMS = OedometerInputs.TERMS;
  private static final Output.Numeric LOOP = TERMS.output("loop", "", ONE, Rounding.decimals(0));

  private final Sheet sheet;
  private final Moduli moduli;
  private final Optional<Secant> firstLoading;
  private final OutcomeBuilder out;

  Reloading(Sheet sheet, Moduli moduli, Optional<Secant> firstLoading, OutcomeBuilder out) {
    this.sheet = sheet;
    this.moduli = moduli;
    this.firstLoading = firstLoading;
    this.out = out;
  }

  /** Gives the results and the table of loops, and returns the secant of the results. */
  Optional<Secant> give(LoadPath path) {
    List<LoadPath.Run> runs = path.runs(LoadPath.Branch.RELOADING);
    Moduli.Outputs columns = Moduli.FIRST;
    DerivedTable.Builder table =
        TERMS.derived(
            "loops",
            LOOP,
            columns.from(),
            columns.to(),
            columns.compressibility(),
            columns.modulus(),
            columns.unconfined());
    List<Secant> secants = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Optional<Secant> found =
          runs.get(i).withinPeak().map(LoadPath.Run::curve).flatMap(this::secant);
      if (found.isPresent()) {
        Secant secant = found.get();
        secants.add(secant);
        moduli.fill(
            table
                .line()
                .set(LOOP, ONE.of(i + 1))
                .set(columns.from(), secant.from().pressure())
                .set(columns.to(), secant.to().pressure()),
            secant);
      }
    }
    if (secants.isEmpty()) {
      explain(path);
      return Optional.empty();
    }
    out.add(table.build());
    moduli.give(Moduli.RELOADED, secants.getFirst());
    return Optional.of(secants.getFirst());
  }

  private void explain(LoadPath path) {
    if (isRangeGiven()) {
      throw new Refusal(
          "5.4.4.8", TERMS.text("reload-outside"), Address.of(OedometerInputs.RELOAD_FROM));
    }
    if (!path.runs(LoadPath.Branch.UNLOADING).isEmpty()) {
      out.add(Finding.info("5.4.4.8", TERMS.text("not-reloaded")));
    }
  }

  /**
   * Over the given range; else over that of first loading if the branch spans it; else over all.
   */
  private Optional<Secant> secant(Curve curve) {
    Optional<Secant> shared =
        firstLoading.filter(
            first ->
                !isRangeGiven()
                    && Moduli.spans(curve, first.from().pressure(), first.to().pressure()));
    Value from =
        sheet
            .find(OedometerInputs.RELOAD_FROM)
            .map(curve::snap)
            .orElse(shared.map(Secant::from).orElse(curve.first()).pressure());
    Value to =
        sheet
            .find(OedometerInputs.RELOAD_TO)
            .map(curve::snap)
            .orElse(shared.map(Secant::to).orElse(curve.last()).pressure());
    return Moduli.spans(curve, from, to)
        ? Optional.of(
            moduli.secant(curve, from, to, OedometerInputs.RELOAD_FROM, OedometerInputs.RELOAD_TO))
        : Optional.empty();
  }

  private boolean isRangeGiven() {
    return sheet.has(OedometerInputs.RELOAD_FROM) || sheet.has(OedometerInputs.RELOAD_TO);
  }
}
