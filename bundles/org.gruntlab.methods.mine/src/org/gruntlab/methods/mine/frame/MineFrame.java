package org.gruntlab.methods.mine.frame;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Declaration;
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
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.Source;

/** Sets frames at a spacing against the rock's load, formulas (29) to (36). */
public final class MineFrame implements Method {
  static final Terms TERMS = Terms.of(MineFrame.class);

  private static final ChoiceField<Kind> KIND =
      TERMS.choice("frame", Kind.class).byDefault(Kind.TIMBER_CAP).usual();
  static final Condition TIMBER = KIND.is(Kind.TIMBER_CAP);
  static final Condition STEEL = KIND.is(Kind.STEEL_ARCH);

  static final NumberField LOAD =
      TERMS.number("load", "P", KPA).positive().usual().linkedTo("mine-class", "load");
  static final NumberField SPACING = TERMS.number("spacing", "L", METRE).positive().usual();
  static final NumberField SECTION_MODULUS = TERMS.number("W", "W", CM3).positive().usual();

  static final Output.Numeric ALLOWED =
      TERMS.output("load_allowed", "P_adm", KPA, Rounding.down(0.1)).alsoIn(Measures.TF_PER_M2);
  static final Output.Numeric SPACING_RESULT =
      TERMS.output("spacing_max", "L_max", METRE, Rounding.down(0.01));
  private static final Output.Numeric UTILISATION = Measures.ratio(TERMS, "utilisation", "u");
  private static final Output.Verbal VERDICT = TERMS.verbal("verdict");

  private static final Rule CAP_RULE = TERMS.rule("(33)").when(TIMBER);
  private static final Rule ARCH_RULE = TERMS.rule("(36)").when(STEEL);

  private static final Declaration DECLARATION =
      TERMS
          .method("mine-frame", 1, Source.METHODOLOGY)
          .section("frame", KIND, LOAD, SPACING)
          .section(
              "member",
              TimberCap.SPAN,
              TimberCap.DIAMETER,
              SECTION_MODULUS,
              TimberCap.AREA,
              SteelArch.MOMENT_RATIO)
          .section(
              "material",
              Timber.STRENGTH,
              Timber.MOISTURE,
              Timber.MOISTURE_FACTOR,
              Timber.TESTED,
              Timber.OVERLOAD,
              Timber.CONDITIONS,
              Timber.UNIFORMITY,
              SteelArch.STRENGTH,
              SteelArch.FACTOR)
          .section("side", TimberCap.SIDE_LOAD, TimberCap.HEIGHT, TimberCap.ECCENTRICITY)
          .results(
              VERDICT,
              UTILISATION,
              ALLOWED,
              SPACING_RESULT,
              TimberCap.LEAST_DIAMETER,
              TimberCap.CAPACITY,
              TimberCap.BENDING,
              TimberCap.SIDE_STRESS,
              Timber.DESIGN_STRENGTH,
              Timber.SAFETY,
              SteelArch.MOMENT)
          .rules(List.of(CAP_RULE, Timber.SAFETY_RULE, ARCH_RULE))
          .build();

  enum Kind implements Choice {
    TIMBER_CAP,
    STEEL_ARCH
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Source.introduce(sheet, out);
    out.add(Finding.info("", TERMS.text("bending-only")));
    boolean timber = sheet.get(KIND) == Kind.TIMBER_CAP;
    Rule rule = timber ? CAP_RULE : ARCH_RULE;
    Value perFrame = timber ? TimberCap.lineLoad(sheet, out) : SteelArch.lineLoad(sheet, out);
    double allowedKnPerMetre = perFrame.in(Measures.KN_PER_M);
    Optional<Value> load = sheet.find(LOAD);
    Optional<Value> spacing = sheet.find(SPACING);
    if (load.isEmpty() && spacing.isEmpty()) {
      throw Entries.neither(LOAD, SPACING);
    }
    load.ifPresent(
        p ->
            out.result(
                SPACING_RESULT,
                new Formula(rule.clause(), Basis.RULING, "L_max", "q_adm/P")
                    .gives(allowedKnPerMetre / p.in(KPA), METRE, perFrame, p)));
    Optional<Value> allowed =
        spacing.map(
            l ->
                new Formula(rule.clause(), Basis.RULING, "P_adm", "q_adm/L")
                    .gives(allowedKnPerMetre / l.in(METRE), KPA, perFrame, l));
    allowed.ifPresent(value -> out.result(ALLOWED, value));
    if (timber) {
      allowed.ifPresent(value -> TimberCap.reportCapacity(value, sheet, out));
    }
    out.add(SpacingPlot.of(perFrame, load, spacing));
    load.ifPresent(p -> allowed.ifPresent(limit -> judge(rule, p, limit, out)));
  }

  private static void judge(Rule rule, Value load, Value allowed, OutcomeBuilder out) {
    Value utilisation =
        new Formula(rule.clause(), Basis.RULING, "u", "P/P_adm")
            .gives(load.in(KPA) / allowed.in(KPA), ONE, load, allowed);
    boolean holds = utilisation.atMost(ONE.of(1));
    String code = holds ? "holds" : "overloaded";
    out.result(UTILISATION, utilisation);
    out.result(
        VERDICT,
        code,
        TERMS.text("verdict." + code),
        List.of(
            new Ground(
                rule.clause(),
                Basis.READ,
                Text.of(holds ? "u ≤ 1" : "u > 1"),
                List.of(utilisation))));
    out.check(
        rule,
        holds,
        Address.of(SPACING),
        () -> TERMS.text("overloaded", Measures.brief(load, KPA), Measures.brief(allowed, KPA)));
  }
}
