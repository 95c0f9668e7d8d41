package org.gruntlab.methods.mine.frame;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.mine.common.Measures;

/**
 * A steel arch in bending, (36). The nomogram from its moment to its load is lost, so μ is an
 * input.
 */
final class SteelArch {
  private static final Terms TERMS = MineFrame.TERMS;

  static final NumberField STRENGTH =
      TERMS.number("R_steel", "R", MPA).positive().usual().when(MineFrame.STEEL);
  static final NumberField FACTOR =
      TERMS
          .pureNumber("steel_factor", "m·K°")
          .between(0, 1)
          .positive()
          .usual()
          .when(MineFrame.STEEL);
  static final NumberField MOMENT_RATIO =
      TERMS.number("moment_ratio", "μ", Measures.M2).positive().usual().when(MineFrame.STEEL);

  static final Output.Numeric MOMENT =
      TERMS
          .output("moment_allowed", "M", Unit.of("kN*m/m"), Rounding.significant(3))
          .alsoIn(Unit.of("tf*m/m"));

  private static final Formula PER_METRE = new Formula("(36)", Basis.RESTORED, "M", "W·R·m·K°/L");
  private static final Formula LINE_LOAD = new Formula("(36)", Basis.RULING, "q_adm", "W·R·m·K°/μ");

  /**
   * The most that a two-hinged frame formula gives for an arch of 12 m², where the source has
   * 0.765.
   */
  private static final Quantity FRAME_FORMULA = Measures.M2.of(0.32);

  private SteelArch() {}

  /** The vertical load that a metre of the arch's span may take. */
  static Value lineLoad(Sheet sheet, OutcomeBuilder out) {
    Value modulus = sheet.get(MineFrame.SECTION_MODULUS);
    Value strength = sheet.get(STRENGTH);
    Value factor = sheet.get(FACTOR);
    double moment = modulus.in(Measures.M3) * strength.in(KPA) * factor.in(ONE);
    sheet
        .find(MineFrame.SPACING)
        .ifPresent(
            l ->
                out.result(
                    MOMENT,
                    PER_METRE.gives(
                        moment / l.in(METRE), MOMENT.unit(), modulus, strength, factor, l)));
    Address place = Address.of(MOMENT_RATIO);
    Value ratio =
        sheet
            .find(MOMENT_RATIO)
            .orElseThrow(() -> new Refusal("(36)", TERMS.text("no-ratio", MOMENT_RATIO), place));
    out.add(Finding.info("(36)", TERMS.text("entered-ratio", ratio)).at(place));
    if (ratio.atMost(FRAME_FORMULA)) {
      out.add(Finding.warning("(36)", TERMS.text("low-ratio", ratio)).at(place));
    }
    return LINE_LOAD.gives(
        moment / ratio.in(Measures.M2), Measures.KN_PER_M, modulus, strength, factor, ratio);
  }
}
