package org.gruntlab.methods.mine.frame;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import org.gruntlab.method.declare.Condition;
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
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Measures;

/** The design strength of mine timber, and the overload factor that goes with it: (32), (35). */
record Timber(Value strength, Value overload) {
  private static final Terms TERMS = MineFrame.TERMS;
  private static final Condition TIMBER = MineFrame.TIMBER;

  static final NumberField STRENGTH = TERMS.number("R_n", "R_n", MPA).positive().when(TIMBER);
  static final NumberField MOISTURE =
      TERMS.number("moisture", "w", PERCENT).between(0, 200).usual().when(TIMBER);
  static final NumberField MOISTURE_FACTOR =
      TERMS.pureNumber("moisture_factor", "k_w").between(0, 0.06).byDefault(0.04).when(TIMBER);
  static final NumberField TESTED = TERMS.number("R_tested", "R_w", MPA).positive().when(TIMBER);
  static final NumberField OVERLOAD =
      TERMS.pureNumber("overload", "n").between(1, 5).byDefault(1.2).when(TIMBER);
  static final NumberField CONDITIONS =
      TERMS.pureNumber("conditions", "m").between(0, 1).positive().byDefault(0.9).when(TIMBER);
  static final NumberField UNIFORMITY =
      TERMS.pureNumber("uniformity", "K°").between(0, 1).positive().byDefault(0.381).when(TIMBER);
  static final Rule SAFETY_RULE = TERMS.rule("(32)").when(TIMBER);

  static final Output.Numeric DESIGN_STRENGTH = Measures.stress(TERMS, "R_design", "R");
  static final Output.Numeric SAFETY = TERMS.output("safety", "k_s", ONE, Rounding.decimals(2));

  private static final Formula PINE =
      new Formula("(33)", Basis.READ, "R_n", TERMS.text("formula.pine"));
  private static final Formula MOIST =
      new Formula("(35)", Basis.RESTORED, "R_w", "R_n/(1 + k_w·(w − 15))");
  private static final Formula OVERALL = new Formula("(32)", Basis.READ, "k_s", "n/(m·K°)");

  private static final double PINE_KGF_PER_CM2 = 736;
  private static final Quantity STANDARD_MOISTURE = PERCENT.of(15);
  private static final Quantity LEAST_SAFETY = ONE.of(2);

  static Timber read(Sheet sheet, OutcomeBuilder out) {
    Value overload = sheet.get(OVERLOAD);
    Value conditions = sheet.get(CONDITIONS);
    Value uniformity = sheet.get(UNIFORMITY);
    double share = conditions.in(ONE) * uniformity.in(ONE);
    Value safety = OVERALL.gives(overload.in(ONE) / share, ONE, overload, conditions, uniformity);
    out.result(SAFETY, safety);
    out.rule(SAFETY_RULE).atLeast(SAFETY.caption(), safety, LEAST_SAFETY, Address.of(UNIFORMITY));
    Value normative =
        Entries.prefer(sheet, out, TESTED, STRENGTH, MOISTURE, MOISTURE_FACTOR)
            .orElseGet(() -> normative(sheet, out));
    Value strength =
        new Formula("(33)", Basis.READ, "R", "m·K°·" + normative.symbol())
            .gives(share * normative.in(MPA), MPA, conditions, uniformity, normative);
    out.result(DESIGN_STRENGTH, strength);
    return new Timber(strength, overload);
  }

  /** The stress that the load may cause before it is multiplied by the overload factor. */
  double allowedKpa() {
    return strength.in(KPA) / overload.in(ONE);
  }

  private static Value normative(Sheet sheet, OutcomeBuilder out) {
    Value dry =
        sheet.find(STRENGTH).orElseGet(() -> PINE.gives(PINE_KGF_PER_CM2, Measures.KGF_PER_CM2));
    if (!sheet.has(MOISTURE)) {
      out.add(Finding.info("(35)", TERMS.text("no-moisture", MOISTURE)).at(Address.of(MOISTURE)));
      return dry;
    }
    Value moisture = sheet.get(MOISTURE).as("w", PERCENT);
    Value factor = sheet.get(MOISTURE_FACTOR);
    if (!moisture.atLeast(STANDARD_MOISTURE)) {
      out.add(Finding.warning("(35)", TERMS.text("too-dry", moisture)).at(Address.of(MOISTURE)));
    }
    return MOIST.gives(
        dry.in(MPA) / (1 + factor.in(ONE) * (moisture.in(PERCENT) - STANDARD_MOISTURE.amount())),
        MPA,
        dry,
        factor,
        moisture);
  }
}
