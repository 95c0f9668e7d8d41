package org.gruntlab.methods.mine.loose;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.List;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.VirginStress;

/** Protodyakonov's parabolic arch, and Tsimbarevich's, which stands on the walls' slip wedges. */
record ArchTheory(LooseGround ground, Value index) {
  private static final Terms TERMS = MineLooseGround.TERMS;

  static final NumberField HEIGHT = TERMS.number("height", "h", METRE).positive().usual();
  static final NumberField INDEX = TERMS.pureNumber("strength_index", "f").positive();
  static final NumberField STRENGTH =
      TERMS.number("R_c", "R_c", MPA).positive().linkedTo("uniaxial", "R_c");
  static final Rule DEPTH_RULE = TERMS.rule("(113)");

  private static final Output.Numeric INDEX_RESULT = Measures.ratio(TERMS, "strength_index", "f");
  private static final Output.Numeric LINE_RESULT =
      TERMS
          .output("line_load_protodyakonov", "Q", Measures.KN_PER_M, Rounding.significant(3))
          .alsoIn(Measures.TF_PER_M);
  private static final Output.Numeric SLIP_RESULT = Measures.angle(TERMS, "slip_angle", "θ");
  private static final Output.Numeric SPAN_RESULT = Measures.length(TERMS, "arch_half_span", "a_1");
  private static final Output.Numeric RISE_RESULT = Measures.length(TERMS, "arch_height", "b_1");
  private static final Output.Numeric TOP_RESULT = Measures.load(TERMS, "side_roof", "p_1");
  private static final Output.Numeric BOTTOM_RESULT = Measures.load(TERMS, "side_floor", "p_2");
  static final List<Output> RESULTS =
      List.of(
          INDEX_RESULT,
          LINE_RESULT,
          SLIP_RESULT,
          SPAN_RESULT,
          RISE_RESULT,
          TOP_RESULT,
          BOTTOM_RESULT);

  private static final Formula FROM_FRICTION = new Formula("(108)", Basis.READ, "f", "tg φ");
  private static final Formula FROM_STRENGTH = new Formula("(109)", Basis.READ, "f", "R_c/100");
  private static final Formula LINE = new Formula("(107)", Basis.RESTORED, "Q", "4·γ·a²/(3·f)");
  private static final Formula MEAN = new Formula("(107)", Basis.RULING, "q_P", "Q/(2·a)");
  private static final Formula SLIP = new Formula("(110)", Basis.READ, "θ", "45° + φ/2");
  private static final Formula SPAN =
      new Formula("(111)", Basis.READ, "a_1", "a + h·tg(45° − φ/2)");
  private static final Formula RISE = new Formula("(112)", Basis.READ, "b_1", "a_1/f");
  private static final Formula ROOF = new Formula("(113)", Basis.READ, "q_Ts", "γ·b_1");
  private static final Formula TOP =
      new Formula("(114)", Basis.READ, "p_1", "γ·b_1·tg²(45° − φ/2)");
  private static final Formula BOTTOM =
      new Formula("(115)", Basis.READ, "p_2", "γ·(b_1 + h)·tg²(45° − φ/2)");

  static ArchTheory of(LooseGround ground, Sheet sheet, OutcomeBuilder out) {
    Value index =
        Entries.prefer(sheet, out, INDEX, STRENGTH)
            .or(
                () ->
                    sheet
                        .find(STRENGTH)
                        .map(
                            rc ->
                                FROM_STRENGTH.gives(
                                    rc.in(Measures.KGF_PER_CM2) / 100,
                                    ONE,
                                    rc.as("R_c", Measures.KGF_PER_CM2))))
            .orElseGet(
                () ->
                    FROM_FRICTION.gives(
                        Math.tan(ground.friction().in(RAD)), ONE, ground.friction()));
    out.result(INDEX_RESULT, index);
    out.rule(DEPTH_RULE).within(sheet, VirginStress.COVER, METRE.of(100), METRE.of(300));
    return new ArchTheory(ground, index);
  }

  /** The weight of the arch, spread over the span. */
  Value protodyakonov(OutcomeBuilder out) {
    double a = ground.halfSpan().in(METRE);
    ground.requireCover(METRE.of(a / index.in(ONE)), Theory.PROTODYAKONOV, "(107)");
    Value line =
        LINE.gives(
            4 * ground.gamma() * a * a / (3 * index.in(ONE)),
            Measures.KN_PER_M,
            ground.weight(),
            ground.halfSpan(),
            index);
    out.result(LINE_RESULT, line);
    return MEAN.gives(line.in(Measures.KN_PER_M) / (2 * a), KPA, line, ground.halfSpan());
  }

  Value tsimbarevich(Sheet sheet, OutcomeBuilder out) {
    Value height = sheet.get(HEIGHT);
    Value phi = ground.friction();
    double k = Math.tan(Math.PI / 4 - phi.in(RAD) / 2);
    Value span =
        SPAN.gives(
            ground.halfSpan().in(METRE) + height.in(METRE) * k,
            METRE,
            ground.halfSpan(),
            height,
            phi);
    Value rise = RISE.gives(span.in(METRE) / index.in(ONE), METRE, span, index);
    ground.requireCover(rise, Theory.TSIMBAREVICH, "(112)");
    double roof = ground.gamma() * rise.in(METRE);
    out.result(SLIP_RESULT, SLIP.gives(45 + phi.in(DEG) / 2, DEG, phi));
    out.result(SPAN_RESULT, span);
    out.result(RISE_RESULT, rise);
    out.result(TOP_RESULT, TOP.gives(roof * k * k, KPA, ground.weight(), rise, phi));
    out.result(
        BOTTOM_RESULT,
        BOTTOM.gives(
            (roof + ground.gamma() * height.in(METRE)) * k * k,
            KPA,
            ground.weight(),
            rise,
            height,
            phi));
    out.add(LoosePlots.arches(ground.halfSpan(), height, span, index));
    return ROOF.gives(roof, KPA, ground.weight(), rise);
  }
}
