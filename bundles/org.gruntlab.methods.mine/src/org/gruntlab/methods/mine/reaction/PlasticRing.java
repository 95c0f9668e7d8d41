package org.gruntlab.methods.mine.reaction;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;

/** Ideally plastic, incompressible rock: Galin's zone under an even stress, (99) to (105). */
record PlasticRing(Elasticity elasticity, Value cohesion) implements Ring {
  static final NumberField COHESION =
      MineGroundReaction.TERMS
          .number("K_m", "K_m", MPA)
          .positive()
          .usual()
          .when(MineGroundReaction.PLASTIC)
          .linkedTo("rock-strength", "K_m");

  private static final Formula ONSET = new Formula("(99)", Basis.RESTORED, "σ_L", "σ_z − K_m");
  private static final Formula PRESSURE =
      new Formula("(105)", Basis.RULING, "P", "σ_z − K_m − K_m·ln(2·G_t·U_ep/(K_m·R_0))");

  @Override
  public Value onset() {
    return ONSET.gives(
        elasticity.vertical().in(MPA) - cohesion.in(MPA), MPA, elasticity.vertical(), cohesion);
  }

  @Override
  public Value pressure(Value displacement) {
    return PRESSURE.gives(
        onset().in(KPA) - cohesion.in(KPA) * Math.log(displacement.in(MM) / elasticMillimetres()),
        KPA,
        elasticity.vertical(),
        cohesion,
        elasticity.modulus(),
        displacement,
        elasticity.radius());
  }

  @Override
  public Optional<Value> displacement(Value pressure, String symbol) {
    double millimetres =
        elasticMillimetres() * Math.exp((onset().in(KPA) - pressure.in(KPA)) / cohesion.in(KPA));
    if (!Double.isFinite(millimetres)) {
      return Optional.empty();
    }
    return Optional.of(
        new Formula(
                "(105)",
                Basis.RULING,
                symbol,
                "K_m·R_0/(2·G_t)·exp((σ_z − %s − K_m)/K_m)".formatted(pressure.symbol()))
            .gives(
                millimetres,
                MM,
                cohesion,
                elasticity.radius(),
                elasticity.modulus(),
                elasticity.vertical(),
                pressure));
  }

  @Override
  public Value radius(Value displacement, String symbol) {
    return new Formula(
            "(104)", Basis.RULING, symbol, "√(2·G_t·%s·R_0/K_m)".formatted(displacement.symbol()))
        .gives(
            elasticity.radius().in(METRE) * Math.sqrt(displacement.in(MM) / elasticMillimetres()),
            METRE,
            elasticity.modulus(),
            displacement,
            elasticity.radius(),
            cohesion);
  }

  private double elasticMillimetres() {
    return cohesion.in(MPA) * elasticity.radius().in(MM) / (2 * elasticity.modulus().in(MPA));
  }
}
