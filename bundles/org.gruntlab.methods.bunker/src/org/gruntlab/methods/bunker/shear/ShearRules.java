package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM2;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.RuleCheck;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Solid;

/** The demands of part 1 of the guide, and their checks. */
final class ShearRules {
  private static final Terms TERMS = ShearInputs.TERMS;

  static final Rule PRESSURE = TERMS.rule("1.1");
  static final Rule TESTER = TERMS.rule("1.4");
  static final Rule GRAIN = TERMS.rule("1.5");
  static final Rule SAMPLE = TERMS.rule("1.6");
  static final Rule PREPARATION = TERMS.rule("1.9");
  static final Rule GAP = TERMS.rule("1.12");
  static final Rule FIRST_LOAD = TERMS.rule("1.13");
  static final Rule SECOND_LOAD = TERMS.rule("1.14");
  static final Rule ACCEPTANCE = TERMS.rule("1.15");
  static final Rule REPEATS = TERMS.rule("1.16");
  static final Rule PROGRAMME = TERMS.rule("1.17");
  static final Rule WALL = TERMS.rule("1.21");
  static final Rule UNIT_WEIGHT = TERMS.rule("1.22");
  static final Rule STORAGE_LOAD = TERMS.rule("1.26").when(ShearRules::hasStorage);
  static final Rule SAME_LOADS = TERMS.rule("1.27").when(ShearRules::hasStorage);
  static final Rule REST = TERMS.rule("2.18");

  static final List<Rule> ALL =
      List.of(
          PRESSURE,
          TESTER,
          GRAIN,
          SAMPLE,
          PREPARATION,
          GAP,
          FIRST_LOAD,
          SECOND_LOAD,
          ACCEPTANCE,
          REPEATS,
          PROGRAMME,
          WALL,
          UNIT_WEIGHT,
          STORAGE_LOAD,
          SAME_LOADS,
          REST);

  /** How we read the guide's "about". Its own cell is 9 % narrower than 100 mm. */
  private static final double ABOUT = 0.2;

  private static final int LEAST_LOCI = 3;

  private ShearRules() {}

  static void checkProcedure(Sheet sheet, Tester tester, OutcomeBuilder out) {
    out.rule(TESTER).within(sheet, ShearInputs.RATE, MM_PER_MIN.of(1), MM_PER_MIN.of(2));
    tester
        .area()
        .ifPresent(
            area -> {
              double diameter = Math.sqrt(4 * area.in(MM2) / Math.PI);
              about(
                  out.rule(TESTER),
                  ShearInputs.DIAMETER.caption(),
                  MM.of(diameter),
                  MM.of(100),
                  Address.of(ShearInputs.CELL_AREA));
              aboutAThird(sheet, out.rule(TESTER), ShearInputs.HEIGHT, MM.of(diameter));
            });
    out.rule(GRAIN).atMost(sheet, ShearInputs.LARGEST_GRAIN, Guide.LARGEST_FINE);
    sheet
        .find(Solid.FINES.field())
        .map(fines -> fines.in(ONE))
        .filter(share -> share > 0)
        .ifPresent(
            share ->
                out.rule(SAMPLE)
                    .atLeast(
                        sheet,
                        ShearInputs.SAMPLE_MASS,
                        ShearInputs.SAMPLE_MASS.unit().of(15 / share)));
    out.rule(PREPARATION)
        .within(sheet, ShearInputs.OFFSET, MM.of(2), MM.of(4))
        .atMost(sheet, ShearInputs.TWISTS, ONE.of(10));
    sheet
        .find(ShearInputs.GAP)
        .ifPresent(
            gap ->
                out.check(
                    GAP,
                    gap.in(MM) > 0 && !gap.atLeast(MM.of(1)),
                    Address.of(ShearInputs.GAP),
                    () -> TERMS.text("bad-gap", gap)));
    sheet
        .find(ShearInputs.VESSEL_WIDTH)
        .ifPresent(
            width -> {
              aboutAThird(sheet, out.rule(UNIT_WEIGHT), ShearInputs.VESSEL_HEIGHT, width);
              out.rule(UNIT_WEIGHT)
                  .atMost(sheet, Solid.LARGEST_LUMP.field(), MM.of(width.in(MM) / 7));
            });
    out.rule(REST).atLeast(sheet, ShearInputs.REST_TIME, HOUR.of(12));
  }

  /** Takes the instantaneous loci, in rising order of load. */
  static void checkLoci(List<Locus> loci, Tester tester, OutcomeBuilder out) {
    loci.forEach(locus -> checkLocus(locus, out));
    YieldLine.Failure first = loci.getFirst().consolidation().a();
    YieldLine.Failure last = loci.getLast().consolidation().a();
    Address heaviest = ShearInputs.P.address(last.row());
    out.rule(PROGRAMME)
        .atLeast(
            TERMS.text("subject.loci"),
            ONE.of(loci.size()),
            ONE.of(LEAST_LOCI),
            Address.of(ShearInputs.LOCI))
        .atMost(
            TERMS.text("subject.least-load"),
            first.normal(),
            Guide.KGF.of(3),
            ShearInputs.P.address(first.row()))
        .atLeast(TERMS.text("subject.greatest-load"), last.normal(), Guide.KGF.of(20), heaviest);
    tester
        .area()
        .ifPresent(
            area ->
                out.rule(PRESSURE)
                    .atMost(
                        TERMS.text("subject.pressure"),
                        Guide.KGF_PER_CM2.of(last.p() / area.in(CM2)),
                        Guide.KGF_PER_CM2.of(1),
                        heaviest));
  }

  private static void checkLocus(Locus locus, OutcomeBuilder out) {
    YieldLine.Failure b = locus.line().b();
    YieldLine.Failure c = locus.line().c();
    double load = locus.consolidation().a().p();
    about(
        out.rule(FIRST_LOAD),
        locus.name().plus(", ", ShearInputs.P1.force()),
        b.normal(),
        Guide.KGF.of(2 * load / 3),
        ShearInputs.P1.address(b.row()));
    about(
        out.rule(SECOND_LOAD),
        locus.name().plus(", ", ShearInputs.P2.force()),
        c.normal(),
        Guide.KGF.of(load / 3),
        ShearInputs.P2.address(c.row()));
    out.check(
        ACCEPTANCE,
        locus.touchesPastB(),
        b.row().address(),
        () -> TERMS.text("large-contact", locus.name(), locus.largeContact(), b.normal()));
    out.check(
        ACCEPTANCE,
        locus.touchesBeforeC(),
        c.row().address(),
        () -> TERMS.text("small-contact", locus.name(), locus.smallContact(), c.normal()));
  }

  private static void aboutAThird(Sheet sheet, RuleCheck rule, NumberField height, Measured width) {
    sheet
        .find(height)
        .ifPresent(
            value ->
                about(rule, height.caption(), value, MM.of(width.in(MM) / 3), Address.of(height)));
  }

  private static void about(
      RuleCheck rule, Text subject, Measured value, Quantity target, Address place) {
    rule.within(
        subject,
        value,
        target.unit().of(target.amount() * (1 - ABOUT)),
        target.unit().of(target.amount() * (1 + ABOUT)),
        place);
  }

  private static boolean hasStorage(Sheet sheet) {
    return sheet.has(ShearInputs.LOCI, ShearInputs.STORAGE_TIME);
  }
}
