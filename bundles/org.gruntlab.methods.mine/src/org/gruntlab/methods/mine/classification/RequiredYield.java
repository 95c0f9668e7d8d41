package org.gruntlab.methods.mine.classification;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Deformability;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Loosening;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.Source;

/** How far a support must give way to bear no more than the weight of the broken rock, (123). */
final class RequiredYield {
  private static final Terms TERMS = MineClass.TERMS;

  static final NumberField ZONE = TERMS.number("zone_radius", "R_L", METRE).positive();
  static final NumberField ELASTIC = TERMS.number("U_ep", "U_ep", MM).notNegative();
  static final NumberField LOOSENING = TERMS.number("U_l", "U_l", MM).notNegative();
  static final Rule RULE = TERMS.rule("(123)");

  private static final Output.Numeric ZONE_RESULT = Measures.length(TERMS, "zone_radius", "R_L");
  private static final Output.Numeric ELASTIC_RESULT = Measures.displacement(TERMS, "U_ep", "U_ep");
  private static final Output.Numeric RESULT =
      TERMS.output("yield_needed", "U_req", MM, Rounding.up(1));
  static final List<Output> RESULTS =
      List.of(ZONE_RESULT, Loosening.GAIN_RESULT, ELASTIC_RESULT, Loosening.RESULT, RESULT);

  private static final Formula CREEPING =
      new Formula("(123)", Basis.RULING, "U_ep", "α′·σ_z·R_0/(2·G)");
  private static final Formula EQUAL_AREA =
      new Formula("(93)", Basis.RULING, "R_L", "R_0·√(C/C_0)");
  private static final Formula SUM = new Formula("(123)", Basis.READ, "U_req", "U_ep + U_l");
  private static final Formula UNBROKEN =
      new Formula(Source.TABLE_4, Basis.RESTORED, "U_req", "U_ep");

  private RequiredYield() {}

  static boolean isAsked(Sheet sheet) {
    return Entries.any(
        sheet,
        Deformability.YIELD,
        Deformability.SHEAR_MODULUS,
        Deformability.MODULUS,
        Deformability.CREEP,
        Loosening.CRACK,
        Loosening.BLOCK,
        ZONE,
        ELASTIC,
        LOOSENING);
  }

  /** Class I: nothing breaks, but the support must still let the contour move. */
  static void checkElastic(Contour contour, Sheet sheet, OutcomeBuilder out) {
    if (isAsked(sheet)) {
      Value elastic = elastic(contour, contour.opening().radius(), sheet, out);
      Value required = UNBROKEN.gives(elastic.in(MM), MM, elastic);
      out.result(RESULT, required);
      sheet
          .find(Deformability.YIELD)
          .ifPresent(offered -> check(offered.atLeast(required), offered, required, out));
    }
  }

  /** Each part that can be had is reported, even if the sum cannot. */
  static Optional<Value> ofArch(Contour contour, Value arch, Sheet sheet, OutcomeBuilder out) {
    Value radius = contour.opening().radius();
    Optional<Value> elastic = out.attemptTo(() -> elastic(contour, radius, sheet, out));
    Value loose = loosening(radius, zone(contour.opening(), radius, arch, sheet, out), sheet, out);
    Optional<Value> required =
        elastic.map(first -> SUM.gives(first.in(MM) + loose.in(MM), MM, first, loose));
    required.ifPresent(value -> out.result(RESULT, value));
    return required;
  }

  static void check(boolean enough, Value offered, Value required, OutcomeBuilder out) {
    out.check(
        RULE,
        enough,
        Address.of(Deformability.YIELD),
        () -> TERMS.text("yield-short", offered, Measures.brief(required, MM)));
  }

  private static Value elastic(Contour contour, Value radius, Sheet sheet, OutcomeBuilder out) {
    Value elastic =
        Entries.override(sheet, out, "(123)", ELASTIC)
            .orElseGet(
                () -> {
                  Value modulus = Deformability.shearModulus(sheet, out);
                  Value creep = sheet.get(Deformability.CREEP);
                  double millimetres =
                      creep.in(ONE)
                          * contour.vertical().in(MPA)
                          * radius.in(MM)
                          / (2 * modulus.in(MPA));
                  return CREEPING.gives(
                      millimetres, MM, creep, contour.vertical(), radius, modulus);
                });
    out.result(ELASTIC_RESULT, elastic);
    return elastic;
  }

  private static Value zone(
      Opening opening, Value radius, Value arch, Sheet sheet, OutcomeBuilder out) {
    Value zone =
        Entries.override(sheet, out, "(93)", ZONE)
            .orElseGet(
                () ->
                    EQUAL_AREA.gives(
                        radius.in(METRE) * Math.sqrt(arch.in(ONE) / opening.aspect().in(ONE)),
                        METRE,
                        radius,
                        arch,
                        opening.aspect()));
    if (!zone.atLeast(radius)) {
      throw new Refusal("(93)", TERMS.text("zone-inside", zone, radius), Address.of(ZONE));
    }
    out.result(ZONE_RESULT, zone);
    return zone;
  }

  private static Value loosening(Value radius, Value zone, Sheet sheet, OutcomeBuilder out) {
    Value displacement =
        Entries.override(sheet, out, "(96)", LOOSENING)
            .orElseGet(
                () -> {
                  Loosening loosening = Loosening.read(sheet);
                  out.result(Loosening.GAIN_RESULT, loosening.gain());
                  return loosening.displacement(radius, zone, "U_l");
                });
    out.result(Loosening.RESULT, displacement);
    return displacement;
  }
}
