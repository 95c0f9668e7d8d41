package org.gruntlab.methods.mine.common;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;

/** The stiffness and creep of the rock mass, and the yield that the support offers it. */
public final class Deformability {
  private static final Terms TERMS = Source.TERMS;

  public static final NumberField YIELD = TERMS.number("support_yield", "U_s", MM).notNegative();
  public static final NumberField SHEAR_MODULUS = TERMS.number("G", "G", MPA).positive();
  public static final NumberField MODULUS = TERMS.number("E_m", "E_m", MPA).positive();
  public static final NumberField CREEP = TERMS.pureNumber("creep_factor", "α′").between(1, 1.5);

  private static final Formula SHEAR = new Formula("(90)", Basis.RESTORED, "G", "E_m/(2·(1 + ν))");

  private Deformability() {}

  public static Value shearModulus(Sheet sheet, OutcomeBuilder out) {
    return Entries.prefer(sheet, out, SHEAR_MODULUS, MODULUS)
        .or(
            () ->
                sheet
                    .find(MODULUS)
                    .map(
                        modulus -> {
                          Value nu = sheet.get(VirginStress.POISSON);
                          return SHEAR.gives(
                              modulus.in(MPA) / (2 * (1 + nu.in(ONE))), MPA, modulus, nu);
                        }))
        .orElseThrow(() -> Entries.neither(SHEAR_MODULUS, MODULUS));
  }
}
