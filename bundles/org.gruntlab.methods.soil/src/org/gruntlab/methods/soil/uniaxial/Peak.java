package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Comparator;
import java.util.Optional;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/**
 * The point at which a specimen counts as failed (5.2.4.3).
 *
 * @param at the reading picked, or the first one past an interpolated pick
 * @param stress on the initial area
 */
record Peak(
    Reading at, Value stress, Optional<Value> strain, Optional<Value> lateralStrain, Pick pick) {
  private static final Terms TERMS = UniaxialInputs.TERMS;
  private static final String CLAUSE = "5.2.4.3";
  private static final Formula GREATEST =
      new Formula(CLAUSE, Basis.READ, "σ", TERMS.text("formula.greatest"));

  /** How the point was taken. */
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

  static Peak of(Loading loading, OutcomeBuilder out) {
    if (loading.readings().size() == 1) {
      return at(loading.greatest(), loading.greatest().stress(), Pick.GIVEN);
    }
    Optional<Value> chosen = loading.specimen().find(UniaxialInputs.PEAK_AT);
    if (chosen.isPresent()) {
      Address place = loading.specimen().address(UniaxialInputs.PEAK_AT);
      out.add(Finding.info(CLAUSE, loading.about("overridden", chosen.get())).at(place));
      return atStrain(loading, chosen.get(), Pick.BY_OPERATOR)
          .orElseThrow(
              () -> new Refusal(CLAUSE, loading.about("override-off-curve", chosen.get()), place));
    }
    return loading.isRock()
        ? greatest(loading, loading.greatest())
        : upTo(loading, loading.sheet().get(UniaxialInputs.STRAIN_LIMIT));
  }

  private static Peak upTo(Loading loading, Value limit) {
    Reading best =
        loading.readings().stream()
            .takeWhile(
                reading ->
                    reading
                        .strain(Direction.AXIAL)
                        .map(strain -> strain.atMost(limit))
                        .orElse(true))
            .max(Comparator.comparingDouble(Reading::megapascals))
            .orElseThrow(
                () ->
                    new Refusal(
                        CLAUSE,
                        loading.about("starts-past-limit", limit),
                        loading.readings().getFirst().row().address()));
    return atStrain(loading, limit, Pick.AT_LIMIT)
        .filter(atLimit -> atLimit.stress().in(MPA) > best.megapascals() || atLimit.at() == best)
        .orElseGet(() -> greatest(loading, best));
  }

  private static Peak greatest(Loading loading, Reading best) {
    return at(
        best,
        GREATEST.gives(best.megapascals(), MPA, best.stress()),
        best == loading.readings().getLast() ? Pick.LAST_READING : Pick.PEAK);
  }

  private static Optional<Peak> atStrain(Loading loading, Value strain, Pick pick) {
    return Interpolation.find(
            loading.curve(), strain, reading -> reading.strain(Direction.AXIAL).orElseThrow())
        .map(
            place ->
                new Peak(
                    place.after(),
                    place.of(reading -> Optional.of(reading.stress())).orElseThrow(),
                    Optional.of(strain.as("ε_1", ONE)),
                    place.of(reading -> reading.strain(Direction.LATERAL)),
                    pick));
  }

  private static Peak at(Reading reading, Value stress, Pick pick) {
    return new Peak(
        reading, stress, reading.strain(Direction.AXIAL), reading.strain(Direction.LATERAL), pick);
  }
}
