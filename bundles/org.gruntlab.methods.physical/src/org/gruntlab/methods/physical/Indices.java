package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Quantity;

/** The properties that follow from the measured ones. Each is given wherever its inputs are. */
final class Indices {
  private static final Terms TERMS = PhysicalInputs.TERMS;
  private static final String CLAUSE = "25100";
  private static final Formula DRY_DENSITY = new Formula(CLAUSE, Basis.READ, "ρ_d", "ρ/(1 + w)");
  private static final Formula DENSITY = new Formula(CLAUSE, Basis.READ, "ρ", "ρ_d·(1 + w)");
  private static final Formula VOID_RATIO = new Formula(CLAUSE, Basis.READ, "e", "(ρ_s − ρ_d)/ρ_d");
  private static final Formula POROSITY = new Formula(CLAUSE, Basis.READ, "n", "1 − ρ_d/ρ_s");
  private static final Formula SATURATION =
      new Formula(CLAUSE, Basis.READ, "S_r", TERMS.text("formula.saturation"));
  private static final Formula PLASTICITY = new Formula(CLAUSE, Basis.READ, "I_p", "w_L − w_P");
  private static final Formula LIQUIDITY = new Formula(CLAUSE, Basis.READ, "I_L", "(w − w_P)/I_p");

  private final Map<Output.Numeric, Value> values = new HashMap<>();
  private final Map<Property, Address> places = new EnumMap<>(Property.class);
  private final Sheet sheet;
  private final OutcomeBuilder out;

  private Indices(Sheet sheet, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
  }

  /** Gives the measured and the derived properties as results. */
  static Indices of(List<Measurement> measurements, Sheet sheet, OutcomeBuilder out) {
    Indices indices = new Indices(sheet, out);
    for (Measurement measurement : measurements) {
      indices.places.put(measurement.property(), measurement.place());
      indices.give(measurement.property().result(), measurement.value());
    }
    out.attempt(indices::deriveDensities);
    out.attempt(indices::derivePores);
    out.attempt(indices::derivePlasticity);
    // A sand may be quite dry; a clayey soil holds water even in the air.
    boolean clayey = indices.find(PhysicalResults.PLASTICITY_INDEX).isPresent();
    indices.doubt(Property.WATER_CONTENT, PERCENT.of(clayey ? 1 : 0), PERCENT.of(2000));
    indices.doubt(Property.DENSITY, G_PER_CM3.of(0.5), G_PER_CM3.of(3));
    indices.doubt(Property.PARTICLE_DENSITY, G_PER_CM3.of(1.2), G_PER_CM3.of(3.2));
    indices.doubt(Property.LIQUID_LIMIT, PERCENT.of(10), PERCENT.of(1000));
    indices.doubt(Property.PLASTIC_LIMIT, PERCENT.of(5), PERCENT.of(800));
    return indices;
  }

  Optional<Value> find(Output.Numeric result) {
    return Optional.ofNullable(values.get(result));
  }

  private void deriveDensities() {
    Optional<Value> water = find(PhysicalResults.WATER_CONTENT);
    Optional<Value> bulk = find(PhysicalResults.DENSITY);
    if (water.isPresent() && bulk.isPresent()) {
      Value dry =
          DRY_DENSITY.gives(
              bulk.get().in(G_PER_CM3) / (1 + water.get().in(ONE)),
              G_PER_CM3,
              bulk.get(),
              water.get());
      give(PhysicalResults.DRY_DENSITY, dry);
      Measurement.compare(sheet, SoilFields.DRY_DENSITY, dry, out);
      return;
    }
    sheet
        .find(SoilFields.DRY_DENSITY)
        .ifPresent(
            dry -> {
              give(PhysicalResults.DRY_DENSITY, dry);
              water.ifPresent(
                  w ->
                      give(
                          PhysicalResults.DENSITY,
                          DENSITY.gives(dry.in(G_PER_CM3) * (1 + w.in(ONE)), G_PER_CM3, dry, w)));
            });
  }

  private void derivePores() {
    Value dry = values.get(PhysicalResults.DRY_DENSITY);
    Value solid = values.get(PhysicalResults.PARTICLE_DENSITY);
    if (dry == null || solid == null) {
      return;
    }
    if (dry.atLeast(solid)) {
      throw new Refusal(
          CLAUSE, TERMS.text("no-pores", dry, solid), places.get(Property.PARTICLE_DENSITY));
    }
    double solidShare = dry.in(G_PER_CM3) / solid.in(G_PER_CM3);
    Value e = VOID_RATIO.gives(1 / solidShare - 1, ONE, solid, dry);
    give(PhysicalResults.VOID_RATIO, e);
    give(PhysicalResults.POROSITY, POROSITY.gives(1 - solidShare, ONE, dry, solid));
    find(PhysicalResults.WATER_CONTENT)
        .ifPresent(
            w -> {
              Value saturation =
                  SATURATION.gives(w.in(ONE) * solid.in(G_PER_CM3) / e.in(ONE), ONE, w, solid, e);
              give(PhysicalResults.SATURATION, saturation);
              if (!saturation.atMost(ONE.of(1))) {
                out.add(
                    Finding.warning(CLAUSE, TERMS.text("oversaturated", saturation))
                        .at(places.get(Property.WATER_CONTENT)));
              }
            });
  }

  private void derivePlasticity() {
    Value liquid = values.get(PhysicalResults.LIQUID_LIMIT);
    Value plastic = values.get(PhysicalResults.PLASTIC_LIMIT);
    if (liquid == null || plastic == null) {
      sheet
          .find(SoilFields.PLASTICITY_INDEX)
          .ifPresent(index -> give(PhysicalResults.PLASTICITY_INDEX, index));
    } else if (plastic.atMost(liquid)) {
      Value index =
          PLASTICITY.gives(Math.max(0, liquid.in(ONE) - plastic.in(ONE)), ONE, liquid, plastic);
      give(PhysicalResults.PLASTICITY_INDEX, index);
      Measurement.compare(sheet, SoilFields.PLASTICITY_INDEX, index, out);
    } else {
      throw new Refusal(
          CLAUSE,
          TERMS.text(
              "limits-reversed", plastic.quantity().to(PERCENT), liquid.quantity().to(PERCENT)),
          places.get(Property.PLASTIC_LIMIT));
    }
    Value water = values.get(PhysicalResults.WATER_CONTENT);
    if (water != null && plastic != null) {
      find(PhysicalResults.PLASTICITY_INDEX)
          .filter(index -> !Scales.PLASTICITY.classify(index).isSilent())
          .ifPresent(
              index ->
                  give(
                      PhysicalResults.LIQUIDITY_INDEX,
                      LIQUIDITY.gives(
                          (water.in(ONE) - plastic.in(ONE)) / index.in(ONE),
                          ONE,
                          water,
                          plastic,
                          index)));
    }
  }

  /** Warns of a value that no soil is likely to have, as a wrong unit gives. */
  private void doubt(Property property, Quantity least, Quantity most) {
    find(property.result())
        .filter(value -> places.containsKey(property) && !value.within(least, most))
        .ifPresent(
            value ->
                out.add(
                    Finding.warning(
                            "",
                            TERMS.text(
                                "unlikely",
                                property.field(),
                                value.quantity().to(least.unit()),
                                least,
                                most))
                        .at(places.get(property))));
  }

  private void give(Output.Numeric result, Value value) {
    values.put(result, value.as(result.symbol(), result.unit()));
    out.result(result, value);
  }
}
