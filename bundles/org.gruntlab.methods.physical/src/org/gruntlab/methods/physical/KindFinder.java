package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Quantity;

/**
 * Decides what kind of soil a sample is: by its grading, its plasticity, or the operator's word.
 */
record KindFinder(Sheet sheet, Indices indices, Optional<Grading> grading, OutcomeBuilder out) {
  private static final Terms TERMS = PhysicalInputs.TERMS;
  private static final List<NumberField> PLASTICITY_FIELDS =
      List.of(SoilFields.LIQUID_LIMIT, SoilFields.PLASTIC_LIMIT, SoilFields.PLASTICITY_INDEX);

  /** A soil with less than this share coarser than 0.1 mm may well be plastic. */
  private static final Quantity CLEAN_SAND = PERCENT.of(75);

  Optional<SoilKind> find() {
    Optional<Soil> stated = sheet.find(SoilFields.SOIL);
    Optional<SoilKind> byOperator = stated.map(soil -> SoilKind.of(Word.stated(soil.id())));
    if (stated.filter(soil -> soil != Soil.SAND && !soil.isClayey()).isPresent()) {
      // Neither plasticity nor grading can show organic matter or cementation.
      return byOperator;
    }
    Optional<SoilKind> measured =
        coarse().or(this::clayey).or(() -> sand(stated)).map(SoilKind::of);
    Address place = Address.of(SoilFields.SOIL);
    if (measured.isEmpty() && stated.isEmpty()) {
      out.add(Finding.info(Grading.CLAUSE, TERMS.text("no-name", SoilFields.SOIL)).at(place));
    }
    stated
        .filter(soil -> contradicts(soil, measured))
        .ifPresent(
            soil ->
                out.add(
                    Finding.warning(
                            Grading.CLAUSE,
                            TERMS.text("kind-differs", SoilFields.SOIL.captionOf(soil)))
                        .at(place)));
    return measured.or(
        () -> byOperator.filter(kind -> !contradicts(stated.orElseThrow(), measured)));
  }

  private boolean contradicts(Soil stated, Optional<SoilKind> measured) {
    return measured
        .map(kind -> !kind.is(stated))
        .orElseGet(() -> stated.isClayey() && isNonPlastic());
  }

  private Optional<Word> coarse() {
    return coarseness().filter(word -> !word.isSilent());
  }

  private Optional<Word> coarseness() {
    return grading.flatMap(curve -> Scales.COARSE_SOIL.classify(curve.coarser(Grading.GRAVEL_MM)));
  }

  private Optional<Word> clayey() {
    return plasticity().filter(word -> !word.isSilent());
  }

  private Optional<Word> plasticity() {
    return indices.find(PhysicalResults.PLASTICITY_INDEX).map(Scales.PLASTICITY::classify);
  }

  private boolean isNonPlastic() {
    return plasticity()
        .map(Word::isSilent)
        .orElseGet(
            () ->
                PLASTICITY_FIELDS.stream()
                    .flatMap(field -> sheet.qualifier(field).stream())
                    .anyMatch("NP"::equalsIgnoreCase));
  }

  private Optional<Word> sand(Optional<Soil> stated) {
    Optional<Word> notCoarse = coarseness();
    if (notCoarse.isEmpty()) {
      return Optional.empty();
    }
    Grading curve = grading.orElseThrow();
    Optional<Word> bySize =
        Scales.MOSTLY_SAND
            .classify(curve.coarser(Grading.SILT_MM))
            .map(word -> word.after(notCoarse.get()));
    if (isNonPlastic() || stated.equals(Optional.of(Soil.SAND))) {
      if (bySize.filter(Word::isSilent).isPresent()) {
        out.add(
            Finding.warning(Grading.CLAUSE, TERMS.text("mostly-fines"))
                .at(Address.of(PhysicalInputs.GRADING)));
      }
      Word sand = notCoarse.get().as(Soil.SAND.id());
      Word cohesionless = plasticity().orElseGet(() -> Word.stated(Soil.SAND.id()));
      return Optional.of(sand.after(cohesionless));
    }
    return stated.isPresent() || hasLimits()
        ? Optional.empty()
        : bySize.filter(word -> !word.isSilent()).map(word -> presumed(word, curve));
  }

  /** Limits that were entered and gave no index must not let a clay pass for a sand. */
  private boolean hasLimits() {
    return PLASTICITY_FIELDS.stream().anyMatch(sheet::has)
        || Stream.of(Property.LIQUID_LIMIT, Property.PLASTIC_LIMIT)
            .anyMatch(limit -> !sheet.rows(limit.table()).isEmpty());
  }

  private Word presumed(Word sand, Grading curve) {
    Severity severity =
        curve.coarser(0.1).least().atLeast(CLEAN_SAND) ? Severity.INFO : Severity.WARNING;
    out.add(
        new Finding(
            severity,
            Grading.CLAUSE,
            TERMS.text("presumed-sand", SoilFields.SOIL),
            Optional.of(Address.of(SoilFields.SOIL))));
    return sand;
  }
}
