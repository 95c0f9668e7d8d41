package org.gruntlab.methods.mine.classification;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.Source;
import org.gruntlab.methods.mine.common.SupportClass;
import org.gruntlab.methods.mine.common.Survey;
import org.gruntlab.methods.mine.common.VirginStress;

/** What follows from the class: the regime, the supports to choose from, and the load. */
final class ClassLoad {
  private static final Terms TERMS = MineClass.TERMS;

  static final NumberField GIVEN = TERMS.number("load", "P", KPA).positive();
  static final Output.Numeric LOAD = Measures.load(TERMS, "load", "P");
  static final Output.Numeric ARCH_HEIGHT = Measures.length(TERMS, "arch_height", "b");
  static final Output.Verbal REGIME = TERMS.verbal("regime");
  static final Output.Verbal SUPPORTS = TERMS.verbal("supports");

  private static final Formula NOMINAL =
      new Formula(Source.TABLE_4, Basis.RULING, "P", TERMS.text("formula.nominal"));
  private static final Formula ROUND_RISE = new Formula("прил. 13", Basis.READ, "b", "R_0·(C − 1)");
  private static final Formula RISE = new Formula("прил. 13", Basis.RULING, "b", "a·(C − C_0)");
  private static final Formula WEIGHT = new Formula("прил. 13", Basis.READ, "P", "γ·b");

  private ClassLoad() {}

  static void report(
      SupportClass found, Opening opening, Optional<Value> arch, Sheet sheet, OutcomeBuilder out) {
    String regime =
        switch (found) {
          case I -> "no-load";
          case II -> "given-load";
          default -> "joint-action";
        };
    out.result(REGIME, regime, TERMS.text("regime." + regime), List.of());
    out.result(SUPPORTS, found.name(), TERMS.text("supports." + found.id()), List.of());
    out.add(Finding.info("", TERMS.text("permanent-supports")));
    found.reportRange(out);
    sheet
        .find(VirginStress.COVER)
        .filter(cover -> !cover.within(METRE.of(100), METRE.of(500)))
        .ifPresent(
            cover ->
                out.add(
                    Finding.info(Source.TABLE_4, TERMS.text("odd-depth", cover))
                        .at(Address.of(VirginStress.COVER))));
    Optional<Value> rise = arch.map(aspect -> rise(opening, aspect));
    rise.ifPresent(value -> out.result(ARCH_HEIGHT, value));
    load(found, rise, sheet, out)
        .ifPresent(
            load -> {
              out.result(LOAD, load);
              found.check(load, Address.of(GIVEN), out);
            });
  }

  private static Value rise(Opening opening, Value arch) {
    double metres = opening.halfSpan().in(METRE) * (arch.in(ONE) - opening.aspect().in(ONE));
    return opening.shape() == Opening.Shape.CIRCLE
        ? ROUND_RISE.gives(metres, METRE, opening.halfSpan(), arch)
        : RISE.gives(metres, METRE, opening.halfSpan(), arch, opening.aspect());
  }

  private static Optional<Value> load(
      SupportClass found, Optional<Value> rise, Sheet sheet, OutcomeBuilder out) {
    if (found.compareTo(SupportClass.II) > 0) {
      out.add(Survey.table());
      if (!sheet.has(GIVEN)) {
        out.add(
            Finding.info(Source.TABLE_4, TERMS.text("load-elsewhere." + found.id(), GIVEN))
                .at(Address.of(GIVEN)));
      }
      return sheet.find(GIVEN);
    }
    return Entries.override(sheet, out, Source.TABLE_4, GIVEN)
        .or(
            () ->
                rise.map(
                    height -> {
                      Value weight = VirginStress.unitWeight(sheet, out);
                      return WEIGHT.gives(
                          weight.in(Measures.KN_PER_M3) * height.in(METRE), KPA, weight, height);
                    }))
        .or(() -> Optional.of(NOMINAL.gives(1, Measures.TF_PER_M2)));
  }
}
