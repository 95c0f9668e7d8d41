package org.gruntlab.methods.bunker.moisture;

import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Lumps;
import org.gruntlab.methods.bunker.common.Sizes;
import org.gruntlab.methods.bunker.hopper.Schemes;

/** The final outlet of a bunker: at the design moisture, and allowing for lumps. */
public final class BunkerMoisture implements Method {
  private static final Terms TERMS = MoistureInputs.TERMS;

  private static final Output.Numeric DESIGN_MOISTURE =
      TERMS.output("design_moisture", "W_р", PERCENT, Rounding.decimals(1));
  private static final Output.Numeric SLOT_LENGTH = Sizes.size(TERMS, "slot_length", "L");
  private static final Rule PEAK = TERMS.rule("2.19");
  private static final Rule STATISTICS = TERMS.rule("2.21");

  private static final Declaration DECLARATION =
      TERMS
          .method("bunker-moisture", 1, Guide.STANDARD)
          .section(MoistureInputs.BUNKER_SECTION)
          .section(MoistureInputs.MOISTURE_SECTION)
          .tables(MoistureInputs.OUTLETS, MoistureInputs.COUNTS, MoistureInputs.OBSERVATIONS)
          .results(
              DESIGN_MOISTURE,
              Shape.SQUARE.finalSize(),
              Shape.SQUARE.finalSlope(),
              Shape.SLOT.finalSize(),
              SLOT_LENGTH,
              Shape.SLOT.finalSlope(),
              Shape.ROUND.finalSize(),
              Shape.ROUND.finalSlope(),
              Shape.SQUARE.forFines(),
              Shape.SLOT.forFines(),
              Shape.ROUND.forFines(),
              Lumps.PASSAGE,
              Lumps.FACTOR_USED)
          .rules(List.of(Lumps.RULE, PEAK, STATISTICS))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Optional<Histogram> histogram = Histogram.read(sheet);
    histogram.ifPresent(
        known -> {
          out.add(MoistureTables.frequencies(known));
          MoistureTables.addWithPrint(MoistureTables.distribution(known), "table4", out);
        });
    Optional<Value> moisture = designMoisture(sheet, histogram, out);
    moisture.ifPresent(value -> out.result(DESIGN_MOISTURE, value));

    List<Position> positions = Position.readAll(sheet, out);
    moisture.ifPresent(value -> checkTested(value, positions, out));
    Sizing sizing = new Sizing(flow(sheet, positions), positions, moisture);
    List<Shape> shapes = sizing.shapes(sheet);
    out.attempt(
        () -> MoistureTables.addWithPrint(MoistureTables.outlets(sizing, shapes), "table3", out));
    Optional<Lumps> lumps = out.attemptTo(() -> lumps(sheet, positions, out));
    SequencedMap<Shape, Value> sizes = new LinkedHashMap<>();
    for (Shape shape : shapes) {
      out.attempt(
          () -> {
            checkPeak(shape, sizing.sizes(shape), out);
            sizes.put(shape, sizing.size(shape));
            report(shape, sizes.get(shape), sizing, lumps, out);
          });
    }
    MoisturePlots plots = new MoisturePlots(sizing, histogram);
    if (!sizes.isEmpty()) {
      out.add(plots.outlets(sizes));
    }
    histogram.ifPresent(known -> out.add(plots.distribution(known)));
  }

  private static Optional<Value> designMoisture(
      Sheet sheet, Optional<Histogram> histogram, OutcomeBuilder out) {
    Optional<Value> chosen = sheet.find(MoistureInputs.DESIGN_MOISTURE);
    Optional<Value> statistical =
        histogram.map(known -> known.quantile(sheet.get(MoistureInputs.RELIABILITY)));
    Address place = Address.of(MoistureInputs.DESIGN_MOISTURE);
    if (chosen.isPresent()) {
      Text note =
          statistical
              .map(own -> TERMS.text("overridden", chosen.get(), own))
              .orElse(TERMS.text("moisture-limit", chosen.get()));
      boolean drier = statistical.filter(own -> !chosen.get().atLeast(own)).isPresent();
      out.add(
          (drier
                  ? Finding.warning("2.22", note.plus(". ", TERMS.text("needs-drying")))
                  : Finding.info("2.22", note))
              .at(place));
    } else if (statistical.isEmpty()) {
      out.add(
          Finding.info("2.22", TERMS.text("no-statistics", MoistureInputs.DESIGN_MOISTURE))
              .at(place));
    }
    // The default reliability alone must not show the rule as kept.
    if (histogram.isPresent()
        && (sheet.has(MoistureInputs.PERIOD)
            || !sheet.get(MoistureInputs.RELIABILITY).atLeast(PERCENT.of(95)))) {
      out.rule(STATISTICS)
          .atLeast(sheet, MoistureInputs.RELIABILITY, PERCENT.of(95))
          .atLeast(sheet, MoistureInputs.PERIOD, Unit.of("month").of(12));
    }
    return chosen.or(() -> statistical);
  }

  /**
   * The default must not put a mass-flow outlet, which is smaller, on a bunker designed for funnel
   * flow.
   */
  private static Flow flow(Sheet sheet, List<Position> positions) {
    if (!sheet.has(MoistureInputs.FLOW)
        && positions.stream()
            .flatMap(position -> position.bunker().stream())
            .anyMatch(bunker -> new Schemes(bunker).isFor(Flow.FUNNEL))) {
      throw new Refusal(
          "2.3", TERMS.text("which-flow", MoistureInputs.FLOW), Address.of(MoistureInputs.FLOW));
    }
    return sheet.get(MoistureInputs.FLOW);
  }

  /** What the sheet does not say of the lumps comes from the driest linked calculation. */
  private static Lumps lumps(Sheet sheet, List<Position> positions, OutcomeBuilder out) {
    Lumps lumps =
        Lumps.read(
            sheet, positions.stream().flatMap(position -> position.bunker().stream()).findFirst());
    lumps.report(out);
    return lumps;
  }

  private static void checkTested(Value moisture, List<Position> positions, OutcomeBuilder out) {
    Value driest = positions.getFirst().moisture();
    Value wettest = positions.getLast().moisture();
    if (!moisture.within(driest, wettest)) {
      out.add(
          Finding.warning("2.21", TERMS.text("untested", moisture, driest, wettest))
              .at(Address.of(MoistureInputs.OUTLETS)));
    }
  }

  private static void checkPeak(Shape shape, Curve curve, OutcomeBuilder out) {
    Position peak = curve.positions().get(curve.peak());
    out.check(
        PEAK,
        curve.revealsPeak(),
        peak.row().address(shape.size()),
        () -> TERMS.text("peak-at-end", shape.size(), peak.moisture()));
  }

  private static void report(
      Shape shape, Value forFines, Sizing sizing, Optional<Lumps> lumps, OutcomeBuilder out) {
    out.result(shape.forFines(), forFines);
    out.attempt(
        () -> sizing.slope(shape).ifPresent(slope -> out.result(shape.finalSlope(), slope)));
    lumps.ifPresent(
        known -> {
          Value size = known.outlet(sizing.flow(), shape.outlet(), forFines);
          out.result(shape.finalSize(), size);
          Sizes.checkReal(size, out);
          if (shape == Shape.SLOT) {
            Value length = Sizes.slotLength(size, sizing.rathole().map(known::rathole));
            out.result(SLOT_LENGTH, length);
            Sizes.checkProportion(size, length, Address.of(MoistureInputs.OUTLETS), out);
          }
        });
  }
}
