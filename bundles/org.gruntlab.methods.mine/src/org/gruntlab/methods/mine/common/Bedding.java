package org.gruntlab.methods.mine.common;

import static org.gruntlab.method.unit.Units.MPA;

import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;

/** Rock with sharp bedding contacts, (15) to (17). ψ is counted from the normal to the beds. */
public final class Bedding {
  private static final Terms TERMS = Source.TERMS;

  public static final ChoiceField<YesNo> FIELD = TERMS.yesNo("layered").byDefault(YesNo.NO);
  public static final Condition LAYERED = FIELD.is(YesNo.YES);
  public static final NumberField LEAST =
      TERMS.number("R_min", "R_min", MPA).positive().when(LAYERED);

  /** The ψ of the least strength. */
  public static final double WEAKEST_DEGREES = 64;

  private static final Formula FROM_TENSION =
      new Formula("(16)", Basis.RESTORED, "R_min", "17.9·R_p");
  private static final Formula ISOTROPIC = new Formula("(16)", Basis.RULING, "R_min", "R_c");

  private Bedding() {}

  /** The least strength in any direction. */
  public static Value least(Sheet sheet, OutcomeBuilder out, Value across) {
    Value least =
        sheet
            .find(LEAST)
            .or(
                () ->
                    sheet
                        .find(RockMass.TENSILE)
                        .map(tension -> FROM_TENSION.gives(17.9 * tension.in(MPA), MPA, tension)))
            .orElseThrow(() -> Entries.neither(LEAST, RockMass.TENSILE));
    if (least.in(MPA) <= across.in(MPA)) {
      return least;
    }
    out.add(Finding.info("(16)", TERMS.text("isotropic", least, across)).at(Address.of(LEAST)));
    return ISOTROPIC.gives(across.in(MPA), MPA, across);
  }

  /** The strength at an angle, in the unit of the two strengths. */
  public static double strength(double across, double least, double degrees) {
    double share = degrees / WEAKEST_DEGREES;
    return (across - least) * share * (share - 2) + across;
  }
}
