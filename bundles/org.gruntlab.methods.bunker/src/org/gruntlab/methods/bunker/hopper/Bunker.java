package org.gruntlab.methods.bunker.hopper;

import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.LinkedTest;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Lumps;
import org.gruntlab.methods.bunker.common.Outlet;
import org.gruntlab.methods.bunker.common.Solid;
import org.gruntlab.methods.bunker.common.Upstream;
import org.gruntlab.methods.bunker.shear.Characteristics;

/**
 * The least outlet and wall slope at which a bulk solid leaves a bunker with no arch and no
 * rathole.
 */
public final class Bunker implements Method {
  private static final Terms TERMS = BunkerInputs.TERMS;

  private static final Declaration DECLARATION =
      TERMS
          .method(Schemes.METHOD, 1, Guide.STANDARD)
          .section(BunkerInputs.SCHEME)
          .section(BunkerInputs.SOLID)
          .section(BunkerInputs.PROPERTIES)
          .section(BunkerInputs.CHARTS)
          .section(BunkerInputs.ADOPTED)
          .results(BunkerResults.ALL.toArray(Output[]::new))
          .rules(BunkerRules.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Optional<LinkedTest> test =
        Upstream.find(sheet, BunkerInputs.SHEAR_TEST, Characteristics.SUMMARY, out);
    Flow flow = sheet.get(Flow.FIELD);
    Outlet outlet = sheet.get(Outlet.FIELD);
    Optional<Lumps> lumps = out.attemptTo(() -> Lumps.read(sheet, test));
    BunkerRules rules = new BunkerRules(sheet, out);
    out.attempt(() -> rules.checkPattern(flow));
    if (lumps.filter(Lumps::haveNoFines).isPresent()) {
      Opening opening =
          Opening.of(
              outlet,
              lumps.get().passage().orElseThrow(),
              Optional.empty(),
              sheet.find(BunkerInputs.ADOPTED_SIZE));
      out.add(Finding.info("2.15", TERMS.text("no-fines")).at(Address.of(Solid.FINES.field())));
      report(flow, opening, lumps.get(), rules, out);
    } else {
      designForFines(sheet, new Fill(sheet, test), lumps, out);
    }
  }

  private static void designForFines(
      Sheet sheet, Fill fill, Optional<Lumps> lumps, OutcomeBuilder out) {
    BunkerRules rules = new BunkerRules(sheet, out);
    Strength strength = fill.strength();
    fill.noteConstants(out);
    Overrides.note(sheet, out);
    rules.checkStorage(strength.function());
    Comparison comparison = new Comparison();
    Optional<Design> chosen = compare(sheet, fill, strength, comparison, out);
    if (!comparison.isEmpty()) {
      out.add(comparison.table(lumps));
      out.add(comparison.schemes());
    }
    if (chosen.isEmpty()) {
      return;
    }
    Design design = chosen.get();
    BunkerResults.design(design, out);
    Solid.report(sheet, fill.test().map(Characteristics::source), out);
    rules.checkDesign(design, fill, strength);
    DesignPlots.add(design, strength, out);
    lumps.ifPresent(
        present -> {
          Opening opening = Opening.of(design, present, sheet.find(BunkerInputs.ADOPTED_SIZE));
          report(design.flow(), opening, present, rules, out);
          rules.checkFunnelArch(design, fill, strength, present, opening);
          HopperShape shape = HopperShape.of(sheet, design, opening);
          shape.height().ifPresent(height -> out.result(BunkerResults.HOPPER_HEIGHT, height));
          out.add(HopperSketch.of(shape));
        });
  }

  /** Designs all six schemes and gives the chosen one. Only its failure is an error. */
  private static Optional<Design> compare(
      Sheet sheet, Fill fill, Strength strength, Comparison comparison, OutcomeBuilder out) {
    Optional<Design> chosen = Optional.empty();
    for (Flow flow : Flow.values()) {
      for (Outlet outlet : Outlet.values()) {
        boolean isChosen = sheet.is(Flow.FIELD, flow) && sheet.is(Outlet.FIELD, outlet);
        // The rathole is the same under every outlet, and so are the picks that set it.
        Overrides overrides =
            isChosen || flow == Flow.FUNNEL && sheet.is(Flow.FIELD, flow)
                ? new Overrides(Optional.of(sheet))
                : Overrides.NONE;
        OutcomeBuilder findings = isChosen ? out : new OutcomeBuilder(DECLARATION, sheet);
        Optional<Design> design =
            findings.attemptTo(() -> design(flow, outlet, fill, strength, overrides));
        comparison.add(flow, outlet, design);
        chosen = isChosen ? design : chosen;
      }
    }
    return chosen;
  }

  private static Design design(
      Flow flow, Outlet outlet, Fill fill, Strength strength, Overrides overrides) {
    return flow == Flow.MASS
        ? MassFlow.design(outlet, fill, strength, overrides)
        : FunnelFlow.design(outlet, fill, strength, overrides);
  }

  private static void report(
      Flow flow, Opening opening, Lumps lumps, BunkerRules rules, OutcomeBuilder out) {
    lumps.report(out);
    BunkerResults.opening(opening, out);
    rules.checkOpening(flow, opening, lumps);
  }
}
