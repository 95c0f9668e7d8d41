package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;

/** The amplitude and the mean of one nominal stress. */
record Cycle(Value amplitude, Value mean) {
  private static final Terms TERMS = FatigueInputs.TERMS;
  private static final Unit NEWTON_MM = Unit.of("N*mm");
  private static final Unit MM3 = Unit.of("mm3");

  /** Reads whichever of its three forms was entered; nothing if none was. */
  static Optional<Cycle> read(Sheet sheet, Stress stress) {
    List<NumberField> forms =
        Stream.of(
                List.of(stress.amplitude, stress.mean),
                List.of(stress.greatest, stress.least),
                List.of(stress.momentAmplitude, stress.momentMean))
            .flatMap(
                pair ->
                    pair.stream()
                        .filter(field -> !(sheet.cell(field) instanceof Cell.Empty))
                        .limit(1))
            .toList();
    if (forms.size() > 1) {
      throw new Refusal(
          "6.1", TERMS.text("two-forms", forms.get(0), forms.get(1)), sheet.address(forms.get(1)));
    }
    return forms.stream()
        .findFirst()
        .map(
            field -> {
              if (field == stress.amplitude || field == stress.mean) {
                return new Cycle(sheet.get(stress.amplitude), sheet.get(stress.mean));
              }
              return field == stress.greatest || field == stress.least
                  ? ofExtremes(sheet, stress)
                  : ofMoments(sheet, stress);
            });
  }

  /** The greatest stress by size, in MPa. */
  double peak() {
    return amplitude.in(MPA) + Math.abs(mean.in(MPA));
  }

  private static Cycle ofExtremes(Sheet sheet, Stress stress) {
    Value greatest = sheet.get(stress.greatest);
    Value least = sheet.get(stress.least);
    if (!least.atMost(greatest)) {
      throw new Refusal(
          "6.1", TERMS.text("extremes-swapped", least, greatest), sheet.address(stress.least));
    }
    return new Cycle(
        stress
            .formula("6.1", Basis.RESTORED, "σ_a", "(σ_max − σ_min)/2")
            .gives(Math.abs(greatest.in(MPA) - least.in(MPA)) / 2, MPA, greatest, least),
        stress
            .formula("6.1", Basis.RESTORED, "σ_m", "(σ_max + σ_min)/2")
            .gives((greatest.in(MPA) + least.in(MPA)) / 2, MPA, greatest, least));
  }

  private static Cycle ofMoments(Sheet sheet, Stress stress) {
    if (stress == Stress.NORMAL && sheet.is(FatigueInputs.LOADING, FatigueInputs.Loading.AXIAL)) {
      throw new Refusal(
          "6.1", TERMS.text("moment-in-axial"), sheet.address(stress.momentAmplitude));
    }
    Value modulus = modulus(sheet, stress);
    return new Cycle(
        nominal(stress.amplitude, sheet.get(stress.momentAmplitude), modulus),
        nominal(stress.mean, sheet.get(stress.momentMean), modulus));
  }

  /** By size, as a moment of either sign stretches one side of the part. */
  private static Value nominal(NumberField stress, Value moment, Value modulus) {
    return new Formula(
            "",
            Basis.BEYOND_STANDARD,
            stress.symbol(),
            "|" + moment.symbol() + "|/" + modulus.symbol())
        .gives(Math.abs(moment.in(NEWTON_MM)) / modulus.in(MM3), MPA, moment, modulus);
  }

  /** A solid round shaft needs only its diameter; a cut one needs its net section. */
  private static Value modulus(Sheet sheet, Stress stress) {
    if (sheet.has(stress.modulus)) {
      return sheet.get(stress.modulus);
    }
    FatigueInputs.Notch notch = sheet.get(FatigueInputs.NOTCH);
    if (notch != FatigueInputs.Notch.NONE && notch != FatigueInputs.Notch.PRESS_FIT) {
      throw new Refusal(
          "6.4.7", TERMS.text("net-section", stress.modulus), sheet.address(stress.modulus));
    }
    Value diameter = sheet.get(FatigueInputs.DIAMETER);
    int divisor = stress == Stress.NORMAL ? 32 : 16;
    return new Formula("", Basis.BEYOND_STANDARD, stress.modulus.symbol(), "π·d³/" + divisor)
        .gives(Math.PI * Math.pow(diameter.in(MM), 3) / divisor, MM3, diameter);
  }
}
