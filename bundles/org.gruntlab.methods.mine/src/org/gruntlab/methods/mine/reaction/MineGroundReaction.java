package org.gruntlab.methods.mine.reaction;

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
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Ageing;
import org.gruntlab.methods.mine.common.Bedding;
import org.gruntlab.methods.mine.common.Deformability;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Loosening;
import org.gruntlab.methods.mine.common.RockMass;
import org.gruntlab.methods.mine.common.Source;
import org.gruntlab.methods.mine.common.SupportClass;
import org.gruntlab.methods.mine.common.VirginStress;

/** The load on a circular support that yields so much, and the yield that a given support needs. */
public final class MineGroundReaction implements Method {
  static final Terms TERMS = Terms.of(MineGroundReaction.class);

  static final ChoiceField<Behaviour> BEHAVIOUR =
      TERMS.choice("behaviour", Behaviour.class).byDefault(Behaviour.BRITTLE).usual();
  static final Condition BRITTLE = BEHAVIOUR.is(Behaviour.BRITTLE);
  static final Condition PLASTIC = BEHAVIOUR.is(Behaviour.PLASTIC);
  static final NumberField RADIUS = TERMS.number("radius", "R_0", METRE).positive().usual();

  private static final Declaration DECLARATION =
      TERMS
          .method("mine-ground-reaction", 1, Source.METHODOLOGY)
          .section("working", BEHAVIOUR, RADIUS)
          .section(VirginStress.SECTION)
          .section(
              "rock",
              RockMass.COMPRESSIVE.when(BRITTLE),
              RockMass.TENSILE.when(Bedding.LAYERED),
              RockMass.WEAKENING.when(BRITTLE),
              Ageing.FACTOR.when(BRITTLE),
              Ageing.ROCK.when(BRITTLE),
              Ageing.SCALE.when(BRITTLE),
              Ageing.ONSET.when(BRITTLE),
              Ageing.LIFE.when(BRITTLE),
              RockMass.MASS.when(BRITTLE),
              Bedding.FIELD.when(BRITTLE),
              Bedding.LEAST,
              RockMass.MASS_LEAST,
              BrokenRing.FRICTION,
              BrokenRing.COHESION,
              PlasticRing.COHESION)
          .section(
              "deformation",
              Deformability.SHEAR_MODULUS.usual(),
              Deformability.MODULUS,
              Deformability.CREEP.usual(),
              Loosening.CRACK.when(BRITTLE),
              Loosening.BLOCK.when(BRITTLE))
          .section(
              "support",
              Deformability.YIELD.usual(),
              JointAction.EARLY_CLOSURE,
              JointAction.RESISTANCE)
          .results(
              JointAction.LOAD,
              SupportClass.LEAST_LOAD,
              SupportClass.MOST_LOAD,
              JointAction.YIELD_NEEDED,
              JointAction.VERDICT,
              VirginStress.VERTICAL_RESULT,
              RockMass.MASS_RESULT,
              RockMass.LEAST_RESULT,
              BrokenRing.BOUNDARY_RESULT,
              JointAction.ZONE,
              Galin.ACROSS,
              Galin.UP,
              Loosening.GAIN_RESULT,
              Loosening.RESULT,
              JointAction.FREE)
          .rules(List.of(JointAction.RULE, BrokenRing.RULE, SupportClass.USUAL_LOAD))
          .build();

  /** Brittle rock is class III, and plastic rock class IV. */
  enum Behaviour implements Choice {
    BRITTLE,
    PLASTIC
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Source.introduce(sheet, out);
    Value vertical = VirginStress.vertical(sheet, out);
    out.result(VirginStress.VERTICAL_RESULT, vertical);
    boolean brittle = sheet.get(BEHAVIOUR) == Behaviour.BRITTLE;
    Optional<Value> uneven = unevenRatio(sheet, out, vertical);
    if (uneven.isPresent() && !brittle) {
      Galin.report(vertical, uneven.get(), sheet, out);
      return;
    }
    uneven.ifPresent(
        ratio ->
            out.add(
                Finding.info("(89)", TERMS.text("taken-as-even", ratio))
                    .at(Address.of(VirginStress.LATERAL_RATIO))));
    Elasticity elasticity = Elasticity.read(vertical, sheet, out);
    Ring ring =
        brittle
            ? BrokenRing.read(elasticity, sheet, out)
            : new PlasticRing(elasticity, sheet.get(PlasticRing.COHESION));
    Optional<Loosening> loosening =
        brittle && Entries.any(sheet, Loosening.CRACK, Loosening.BLOCK)
            ? Optional.of(Loosening.read(sheet))
            : Optional.empty();
    new JointAction(
            new ReactionCurve(ring, loosening),
            brittle ? SupportClass.III : SupportClass.IV,
            sheet,
            out)
        .report();
  }

  /** λ, if it is below 1. Poisson's ratio is here for the modulus, and does not set λ. */
  private static Optional<Value> unevenRatio(Sheet sheet, OutcomeBuilder out, Value vertical) {
    Optional<Value> ratio =
        Entries.any(sheet, VirginStress.LATERAL_RATIO, VirginStress.HORIZONTAL)
            ? VirginStress.ratio(sheet, out, vertical)
            : Optional.empty();
    if (ratio.isEmpty()) {
      out.add(
          Finding.info("(89)", TERMS.text("assumed-even"))
              .at(Address.of(VirginStress.LATERAL_RATIO)));
    } else if (!ratio.get().atMost(ONE.of(1))) {
      throw new Refusal(
          "(1)", TERMS.text("tectonic", ratio.get()), Address.of(VirginStress.LATERAL_RATIO));
    }
    return ratio.filter(lambda -> !lambda.atLeast(ONE.of(1)));
  }
}
