package org.gruntlab.methods.mine.reaction;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.RockMass;
import org.gruntlab.methods.mine.common.Survey;

/**
 * Brittle rock broken to a Mohr–Coulomb medium, after Alimzhanov and Ershov, (89).
 *
 * @param adhesion the residual cohesion times the cotangent of the friction angle
 */
record BrokenRing(Elasticity elasticity, Value onset, Value friction, Value adhesion)
    implements Ring {
  private static final Terms TERMS = MineGroundReaction.TERMS;

  static final NumberField FRICTION =
      TERMS
          .number("friction_angle", "φ", DEG)
          .between(1, 80)
          .usual()
          .when(MineGroundReaction.BRITTLE);
  static final NumberField COHESION =
      TERMS.number("residual_cohesion", "K′", MPA).notNegative().when(MineGroundReaction.BRITTLE);
  static final Rule RULE = TERMS.rule("(39)").when(MineGroundReaction.BRITTLE);
  static final Output.Numeric BOUNDARY_RESULT = Measures.stress(TERMS, "sigma_L", "σ_L");

  private static final Formula RESIDUAL = new Formula("(90)", Basis.RESTORED, "K′", "R_cm/50");
  private static final Formula ADHESION = new Formula("(89)", Basis.RESTORED, "c_0", "K′·ctg φ");
  private static final Formula PRESSURE =
      new Formula(
          "(89)", Basis.RESTORED, "P", "(σ_L + c_0)·(R_0·(σ_z − σ_L)/(2·G_t·U_ep))^(sin φ) − c_0");

  /** The ratios of a specimen's strength to γH between which the model met the measured loads. */
  private static final Quantity OVERSTATES_BELOW = ONE.of(2.5);

  private static final Quantity UNDERSTATES_ABOVE = ONE.of(2.7);

  static BrokenRing read(Elasticity elasticity, Sheet sheet, OutcomeBuilder out) {
    RockMass mass = RockMass.read(sheet, out);
    mass.report(out);
    Value friction = sheet.get(FRICTION);
    Value vertical = elasticity.vertical();
    Value weakest = mass.weakest();
    Value onset =
        new Formula(
                "(89)",
                Basis.RESTORED,
                "σ_L",
                "(1 − sin φ)·(σ_z − %s/2)".formatted(weakest.symbol()))
            .gives(
                (1 - Math.sin(friction.in(RAD))) * (vertical.in(MPA) - weakest.in(MPA) / 2),
                MPA,
                friction,
                vertical,
                weakest);
    if (onset.in(MPA) > 0) {
      out.result(BOUNDARY_RESULT, onset);
    }
    Value cohesion =
        sheet
            .find(COHESION)
            .orElseGet(() -> RESIDUAL.gives(mass.across().in(MPA) / 50, MPA, mass.across()));
    compareWithSurvey(vertical, sheet, out);
    return new BrokenRing(
        elasticity,
        onset,
        friction,
        ADHESION.gives(cohesion.in(MPA) / Math.tan(friction.in(RAD)), MPA, cohesion, friction));
  }

  @Override
  public Value pressure(Value displacement) {
    double shift = adhesion.in(KPA);
    return PRESSURE.gives(
        (onset.in(KPA) + shift) * Math.pow(elasticMillimetres() / displacement.in(MM), sine())
            - shift,
        KPA,
        onset,
        adhesion,
        elasticity.radius(),
        elasticity.vertical(),
        elasticity.modulus(),
        displacement,
        friction);
  }

  @Override
  public Optional<Value> displacement(Value pressure, String symbol) {
    double millimetres =
        elasticMillimetres()
            * Math.pow(
                (onset.in(KPA) + adhesion.in(KPA)) / (pressure.in(KPA) + adhesion.in(KPA)),
                1 / sine());
    if (!Double.isFinite(millimetres)) {
      return Optional.empty();
    }
    return Optional.of(
        new Formula(
                "(89)",
                Basis.RESTORED,
                symbol,
                "R_0·(σ_z − σ_L)/(2·G_t)·((σ_L + c_0)/(%s + c_0))^(1/sin φ)"
                    .formatted(pressure.symbol()))
            .gives(
                millimetres,
                MM,
                elasticity.radius(),
                elasticity.vertical(),
                onset,
                elasticity.modulus(),
                adhesion,
                pressure,
                friction));
  }

  @Override
  public Value radius(Value displacement, String symbol) {
    return new Formula(
            "(89)",
            Basis.RULING,
            symbol,
            "R_0·(2·G_t·%s/(R_0·(σ_z − σ_L)))^((1 − sin φ)/2)".formatted(displacement.symbol()))
        .gives(
            elasticity.radius().in(METRE)
                * Math.pow(displacement.in(MM) / elasticMillimetres(), (1 - sine()) / 2),
            METRE,
            elasticity.radius(),
            elasticity.modulus(),
            displacement,
            elasticity.vertical(),
            onset,
            friction);
  }

  private double sine() {
    return Math.sin(friction.in(RAD));
  }

  private double elasticMillimetres() {
    return elasticity.displacement(onset, "").in(MM);
  }

  private static void compareWithSurvey(Value vertical, Sheet sheet, OutcomeBuilder out) {
    out.add(Finding.info("(89)", TERMS.text("rough-guide")));
    out.add(Survey.table());
    Address place = Address.of(RockMass.COMPRESSIVE);
    sheet
        .find(RockMass.COMPRESSIVE)
        .map(specimen -> ONE.of(specimen.in(MPA) / vertical.in(MPA)))
        .ifPresent(
            ratio -> {
              out.check(
                  RULE,
                  ratio.atMost(UNDERSTATES_ABOVE),
                  place,
                  () -> TERMS.text("understates", Measures.brief(ratio, ONE)));
              if (!ratio.atLeast(OVERSTATES_BELOW)) {
                out.add(
                    Finding.info("(39)", TERMS.text("overstates", Measures.brief(ratio, ONE)))
                        .at(place));
              }
            });
  }
}
