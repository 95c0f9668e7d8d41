package org.gruntlab.methods.mine.reaction;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Deformability;

/**
 * A circular working in elastic rock under an even stress.
 *
 * @param modulus the shear modulus, less creep where it is counted
 */
record Elasticity(Value radius, Value vertical, Value modulus) {
  private static final Formula CREEPING = new Formula("(106)", Basis.RULING, "G_t", "G/α′");
  private static final Formula INSTANT = new Formula("(106)", Basis.RULING, "G_t", "G");
  private static final Formula PRESSURE =
      new Formula("(89)", Basis.RULING, "P", "σ_z − 2·G_t·U_ep/R_0");

  static Elasticity read(Value vertical, Sheet sheet, OutcomeBuilder out) {
    Value shear = Deformability.shearModulus(sheet, out);
    Optional<Value> creep = sheet.find(Deformability.CREEP);
    if (creep.isEmpty()) {
      out.add(
          Finding.info("(106)", MineGroundReaction.TERMS.text("no-creep", Deformability.CREEP))
              .at(Address.of(Deformability.CREEP)));
    }
    return new Elasticity(
        sheet.get(MineGroundReaction.RADIUS),
        vertical,
        creep
            .map(factor -> CREEPING.gives(shear.in(MPA) / factor.in(ONE), MPA, shear, factor))
            .orElseGet(() -> INSTANT.gives(shear.in(MPA), MPA, shear)));
  }

  Value pressure(Value displacement) {
    return PRESSURE.gives(
        vertical.in(KPA) - 2 * modulus.in(KPA) * displacement.in(METRE) / radius.in(METRE),
        KPA,
        vertical,
        modulus,
        displacement,
        radius);
  }

  Value displacement(Value pressure, String symbol) {
    return new Formula(
            "(89)", Basis.RULING, symbol, "R_0·(σ_z − %s)/(2·G_t)".formatted(pressure.symbol()))
        .gives(
            radius.in(MM) * (vertical.in(KPA) - pressure.in(KPA)) / (2 * modulus.in(KPA)),
            MM,
            radius,
            vertical,
            pressure,
            modulus);
  }
}
