package org.gruntlab.methods.mine.reaction;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MM;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Deformability;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Loosening;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.SupportClass;

/** Sets a support against the reaction curve. */
final class JointAction {
  private static final Terms TERMS = MineGroundReaction.TERMS;

  static final NumberField EARLY_CLOSURE =
      TERMS.number("early_closure", "U_0", MM).notNegative().byDefault(0);
  static final NumberField RESISTANCE =
      TERMS
          .number("support_pressure", "P_s", KPA)
          .notNegative()
          .usual()
          .linkedTo("mine-frame", "load_allowed");
  static final Rule RULE = TERMS.rule("(89)");

  static final Output.Numeric LOAD = Measures.load(TERMS, "load", "P");
  static final Output.Numeric YIELD_NEEDED =
      TERMS.output("yield_needed", "U_req", MM, Rounding.up(1));
  static final Output.Numeric ZONE = Measures.length(TERMS, "zone_radius", "R_L");
  static final Output.Numeric FREE = Measures.displacement(TERMS, "U_free", "U_f");
  static final Output.Verbal VERDICT = TERMS.verbal("verdict");

  private static final Formula PERMITTED = new Formula("(89)", Basis.RULING, "U", "U_s + U_0");
  private static final Formula NEEDED =
      new Formula("(89)", Basis.RULING, "U_req", "max(0; U_P − U_0)");
  private static final Formula UNSUPPORTED =
      new Formula("(89)", Basis.RULING, "P_f", TERMS.text("formula.unsupported"));

  private final ReactionCurve curve;
  private final SupportClass supportClass;
  private final Sheet sheet;
  private final OutcomeBuilder out;

  JointAction(ReactionCurve curve, SupportClass supportClass, Sheet sheet, OutcomeBuilder out) {
    this.curve = curve;
    this.supportClass = supportClass;
    this.sheet = sheet;
    this.out = out;
  }

  void report() {
    supportClass.reportRange(out);
    curve.loosening().ifPresent(loosening -> out.result(Loosening.GAIN_RESULT, loosening.gain()));
    Optional<ReactionCurve.State> free = curve.atPressure(UNSUPPORTED.gives(0, KPA), "f");
    free.ifPresent(state -> out.result(FREE, state.displacement()));
    Optional<ReactionCurve.State> yielded = ifGiven(Deformability.YIELD, this::atYield);
    Optional<ReactionCurve.State> resisted = ifGiven(RESISTANCE, this::atResistance);
    if (!Entries.any(sheet, Deformability.YIELD, RESISTANCE)) {
      out.add(
          Finding.info("(89)", TERMS.text("no-support", Deformability.YIELD, RESISTANCE))
              .at(Address.of(Deformability.YIELD)));
    }
    Optional<ReactionCurve.State> loaded = yielded.filter(state -> state.pressure().in(KPA) > 0);
    out.add(ReactionPlots.curve(curve, free, loaded, resisted, sheet.get(EARLY_CLOSURE)));
    // A support that yields past the free displacement leaves the rock in its free state.
    yielded
        .map(state -> loaded.or(() -> free).orElse(state))
        .or(() -> resisted)
        .ifPresent(this::reportZone);
    loaded.ifPresent(
        state ->
            sheet.find(RESISTANCE).ifPresent(resistance -> judge(state.pressure(), resistance)));
  }

  private Optional<ReactionCurve.State> ifGiven(
      NumberField field, Function<Value, ReactionCurve.State> work) {
    return sheet.has(field) ? out.attemptTo(() -> work.apply(sheet.get(field))) : Optional.empty();
  }

  private ReactionCurve.State atYield(Value yield) {
    Address place = Address.of(Deformability.YIELD);
    Value early = sheet.get(EARLY_CLOSURE);
    Value total = PERMITTED.gives(yield.in(MM) + early.in(MM), MM, yield, early);
    if (total.atLeast(curve.radius())) {
      throw new Refusal("(89)", TERMS.text("yield-closes", total, curve.radius()), place);
    }
    ReactionCurve.State state = curve.atDisplacement(total);
    if (state.pressure().in(KPA) > 0) {
      out.result(LOAD, state.pressure());
      supportClass.check(state.pressure(), place, out);
    } else {
      out.result(
          VERDICT,
          "no-load",
          TERMS.text("verdict.no-load"),
          List.of(new Ground("(89)", Basis.RULING, Text.of("P ≤ 0"), List.of(state.pressure()))));
      out.add(Finding.warning("(89)", TERMS.text("no-load", total)).at(place));
    }
    return state;
  }

  private ReactionCurve.State atResistance(Value resistance) {
    Address place = Address.of(RESISTANCE);
    if (!resistance.atMost(curve.ring().elasticity().vertical())) {
      throw new Refusal("(89)", TERMS.text("above-virgin", resistance), place);
    }
    ReactionCurve.State state =
        curve
            .atPressure(resistance, "P")
            .orElseThrow(() -> new Refusal("(89)", TERMS.text("too-weak", resistance), place));
    Value early = sheet.get(EARLY_CLOSURE);
    out.result(
        YIELD_NEEDED,
        NEEDED.gives(
            Math.max(0, state.displacement().in(MM) - early.in(MM)),
            MM,
            state.displacement(),
            early));
    return state;
  }

  private void reportZone(ReactionCurve.State state) {
    state.swell().ifPresent(swell -> out.result(Loosening.RESULT, swell));
    state
        .zone()
        .ifPresentOrElse(
            zone -> {
              out.result(ZONE, zone);
              out.add(ReactionPlots.zone(curve.radius(), zone, zone));
              if (curve.ring() instanceof PlasticRing plastic) {
                out.add(
                    ReactionPlots.plasticStress(
                        curve.radius(), zone, state.pressure(), plastic.cohesion()));
              }
            },
            () -> out.add(Finding.info("(89)", TERMS.text("elastic"))));
  }

  private void judge(Value load, Value resistance) {
    boolean holds = load.atMost(resistance);
    String code = holds ? "holds" : "overloaded";
    out.check(
        RULE,
        holds,
        Address.of(RESISTANCE),
        () -> TERMS.text("overloaded", Measures.brief(load, KPA), Measures.brief(resistance, KPA)));
    out.result(
        VERDICT,
        code,
        TERMS.text("verdict." + code),
        List.of(
            new Ground(
                "(89)",
                Basis.RULING,
                Text.of(holds ? "P ≤ P_s" : "P > P_s"),
                List.of(load, resistance))));
  }
}
