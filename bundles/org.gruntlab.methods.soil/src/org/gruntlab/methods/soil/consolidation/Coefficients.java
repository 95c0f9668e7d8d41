package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.compression.CompressionFields;
import org.gruntlab.methods.soil.compression.LoadStep;

/** (К.1) and (К.2), with the drainage path and the temperature factor of one step. */
public record Coefficients(Value path, Value factor) {
  private static final Terms TERMS = ConsolidationFields.TERMS;
  private static final Formula ONE_WAY = new Formula("К.3", Basis.READ, "H", "h − (Δh_0 + Δh)/2");
  private static final Formula TWO_WAY =
      new Formula("К.3", Basis.READ, "H", "(h − (Δh_0 + Δh)/2)/2");
  private static final Formula UNLOADED =
      new Formula("К.3", Basis.READ, "Δh_0", TERMS.text("formula.unloaded"));
  private static final Formula MEAN =
      new Formula("К.4", Basis.RULING, "T", TERMS.text("formula.mean-temperature"));
  private static final Formula TABLED =
      new Formula("К.4", Basis.READ, "f_T", TERMS.text("formula.factor"));
  private static final Formula ASSUMED =
      new Formula("К.4", Basis.RULING, "f_T", TERMS.text("formula.no-factor"));
  private static final Formula BY_ROOT =
      new Formula("(К.1)", Basis.READ, "c_v", "0.848·H²·f_T/t_90");
  private static final Formula BY_LOG =
      new Formula("(К.2)", Basis.RESTORED, "c_v", "0.197·H²·f_T/t_50");
  private static final Polyline FACTORS =
      Polyline.of(new double[] {10, 15, 20, 25, 30}, new double[] {1.3, 1.15, 1.0, 0.9, 0.8});

  static Coefficients of(Sheet sheet, StepCurve curve, OutcomeBuilder out) {
    return new Coefficients(path(sheet, curve), factor(sheet, curve.step(), out));
  }

  public Value byRootTime(Value t90) {
    return coefficient(BY_ROOT, 0.848, t90);
  }

  Value byLogTime(Value t50) {
    return coefficient(BY_LOG, 0.197, t50);
  }

  private Value coefficient(Formula formula, double timeFactor, Value time) {
    return formula.gives(
        timeFactor * path.in(CM) * path.in(CM) * factor.in(ONE) / time.in(MINUTE),
        ConsolidationResults.CV_ROOT.unit(),
        path,
        factor,
        time);
  }

  private static Value path(Sheet sheet, StepCurve curve) {
    boolean twoWay =
        sheet.get(ConsolidationFields.DRAINAGE) == ConsolidationFields.Drainage.TWO_WAY;
    Value height = sheet.get(SpecimenFields.HEIGHT);
    Value start =
        curve
            .before()
            .map(reading -> reading.settlement().as("Δh_0", MM))
            .orElseGet(() -> UNLOADED.gives(0, MM));
    Value end = curve.step().settlement();
    double mean = height.in(CM) - (start.in(CM) + end.in(CM)) / 2;
    return twoWay
        ? TWO_WAY.gives(mean / 2, CM, height, start, end)
        : ONE_WAY.gives(mean, CM, height, start, end);
  }

  private static Value factor(Sheet sheet, LoadStep step, OutcomeBuilder out) {
    return factor(
        temperature(step).or(() -> sheet.find(CompressionFields.TEMPERATURE)),
        Address.of(CompressionFields.TEMPERATURE),
        out);
  }

  /** The temperature factor of table К.1. */
  public static Value factor(Optional<Value> temperature, Address place, OutcomeBuilder out) {
    if (temperature.isEmpty()) {
      out.add(Finding.info("К.4", TERMS.text("no-temperature")).at(place));
      return ASSUMED.gives(1, ONE);
    }
    double degrees = temperature.get().in(CELSIUS);
    if (!Limits.within(degrees, 10, 30)) {
      out.add(
          Finding.warning("К.4", TERMS.text("temperature-outside", temperature.get())).at(place));
    }
    return TABLED.gives(
        FACTORS.yAt(Math.clamp(degrees, 10, 30)).orElseThrow(), ONE, temperature.get());
  }

  private static Optional<Value> temperature(LoadStep step) {
    List<Value> read =
        step.readings().stream()
            .flatMap(reading -> reading.row().find(CompressionFields.TEMPERATURE).stream())
            .toList();
    return read.stream().mapToDouble(value -> value.in(CELSIUS)).average().stream()
        .mapToObj(mean -> MEAN.gives(mean, CELSIUS, read.getFirst(), read.getLast()))
        .findFirst();
  }
}
