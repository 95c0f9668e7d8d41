package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;

/**
 * The shear strength of one specimen (5.1.6.1).
 *
 * @param at the reading picked, or the first one past an interpolated pick
 */
record Strength(
    Shearing shearing, Shearing.Reading at, Value shear, Optional<Value> displacement, Pick pick) {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Formula GREATEST =
      new Formula("5.1.6.1", Basis.READ, "τ", TERMS.text("formula.greatest"));
  private static final Formula INTERPOLATED =
      new Formula("5.1.6.1", Basis.READ, "τ", "τ_1 + (τ_2 − τ_1)·(l − l_1)/(l_2 − l_1)");

  /** A gauge may jitter by this much; a larger step back is a row out of place. */
  private static final double JITTER_MM = 0.1;

  /** How the strength was taken. */
  enum Pick implements Choice, Printable {
    GIVEN,
    PEAK,
    AT_LIMIT,
    LAST_READING,
    BY_OPERATOR;

    @Override
    public Text text() {
      return TERMS.text("pick." + id());
    }
  }

  Value normal() {
    return at.normal();
  }

  static Strength of(Shearing shearing, Sheet sheet, Box box, OutcomeBuilder out) {
    Strength strength =
        shearing.isCurve()
            ? ofCurve(shearing, sheet, box, out)
            : at(shearing, shearing.readings().getFirst(), Pick.GIVEN);
    if (strength.shear().in(MPA) <= 0) {
      throw new Refusal("5.1.6.1", shearing.about("no-strength"), strength.at().row().address());
    }
    box.limit(sheet)
        .ifPresent(
            limit ->
                strength
                    .displacement()
                    .ifPresent(
                        l ->
                            out.check(
                                ShearRules.STRENGTH,
                                l.atMost(limit),
                                strength.at().row().address(ShearInputs.DISPLACEMENT),
                                () -> shearing.about("past-limit", l, limit))));
    return strength;
  }

  private static Strength ofCurve(Shearing shearing, Sheet sheet, Box box, OutcomeBuilder out) {
    checkCurve(shearing, out);
    Value limit =
        box.limit(sheet)
            .orElseThrow(
                () -> new Refusal("5.1.6.1", TERMS.text("box.no-length"), shearing.place()));
    Optional<Value> chosen = shearing.specimen().find(shearing.override());
    if (chosen.isEmpty()) {
      return greatestUpTo(shearing, limit);
    }
    Address place = shearing.specimen().address(shearing.override());
    out.add(Finding.info("5.1.6.1", shearing.about("overridden", chosen.get())).at(place));
    return interpolate(shearing, chosen.get(), Pick.BY_OPERATOR)
        .orElseThrow(
            () ->
                new Refusal("5.1.6.1", shearing.about("override-off-curve", chosen.get()), place));
  }

  private static Strength greatestUpTo(Shearing shearing, Value limit) {
    Shearing.Reading best =
        shearing.readings().stream()
            .takeWhile(reading -> Limits.atMost(reading.millimetres(), limit.in(MM)))
            .max(Comparator.comparingDouble(Shearing.Reading::megapascals))
            .orElseThrow(
                () ->
                    new Refusal(
                        "5.1.6.1", shearing.about("starts-past-limit", limit), shearing.place()));
    Value greatest =
        GREATEST.gives(
            best.megapascals(), MPA, best.shear(), best.displacement().orElseThrow(), limit);
    Pick pick = best == shearing.readings().getLast() ? Pick.LAST_READING : Pick.PEAK;
    return interpolate(shearing, limit, Pick.AT_LIMIT)
        .filter(atLimit -> atLimit.shear().in(MPA) > best.megapascals() || atLimit.at() == best)
        .orElse(new Strength(shearing, best, greatest, best.displacement(), pick));
  }

  private static Optional<Strength> interpolate(Shearing shearing, Value displacement, Pick pick) {
    List<Shearing.Reading> curve = shearing.readings();
    double l = displacement.in(MM);
    for (int i = 0; i < curve.size(); i++) {
      Shearing.Reading after = curve.get(i);
      if (Limits.within(after.millimetres(), l, l)) {
        return Optional.of(at(shearing, after, pick));
      }
      if (i > 0 && curve.get(i - 1).millimetres() < l && l < after.millimetres()) {
        Shearing.Reading before = curve.get(i - 1);
        double tau =
            Line.through(
                    before.millimetres(),
                    before.megapascals(),
                    after.millimetres(),
                    after.megapascals())
                .at(l);
        Value shear =
            INTERPOLATED.gives(
                tau,
                MPA,
                before.shear().as("τ_1", MPA),
                after.shear().as("τ_2", MPA),
                before.displacement().orElseThrow().as("l_1", MM),
                after.displacement().orElseThrow().as("l_2", MM),
                displacement.as("l", MM));
        return Optional.of(new Strength(shearing, after, shear, Optional.of(displacement), pick));
      }
    }
    return Optional.empty();
  }

  private static Strength at(Shearing shearing, Shearing.Reading reading, Pick pick) {
    return new Strength(shearing, reading, reading.shear(), reading.displacement(), pick);
  }

  private static void checkCurve(Shearing shearing, OutcomeBuilder out) {
    Shearing.Reading first = shearing.readings().getFirst();
    double farthest = first.millimetres();
    for (Shearing.Reading reading : shearing.readings()) {
      if (reading.millimetres() < farthest - JITTER_MM) {
        throw new Refusal(
            "5.1.6.1",
            shearing.about("goes-back", MM.of(farthest), MM.of(reading.millimetres())),
            reading.row().address(ShearInputs.DISPLACEMENT));
      }
      farthest = Math.max(farthest, reading.millimetres());
    }
    if (first.applied().in(MPA) == 0 && Math.abs(first.millimetres()) > JITTER_MM) {
      out.add(
          Finding.warning(
                  "",
                  shearing.about(
                      "not-zeroed",
                      MM.of(first.millimetres()),
                      ShearInputs.DISPLACEMENT_CORRECTION))
              .at(first.row().address(ShearInputs.DISPLACEMENT)));
    }
    shearing.readings().stream()
        .filter(reading -> !Envelope.isSameStress(reading.normal(), first.normal()))
        .findFirst()
        .ifPresent(
            reading ->
                out.add(
                    Finding.warning(
                            "", shearing.about("normal-varies", first.normal(), reading.normal()))
                        .at(reading.row().address())));
  }
}
