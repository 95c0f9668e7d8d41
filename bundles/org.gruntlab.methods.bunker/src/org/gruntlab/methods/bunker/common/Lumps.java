package org.gruntlab.methods.bunker.common;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.LinkedTest;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;

/**
 * Turns a size found for the fines into the size for the whole solid (2.10 to 2.15).
 *
 * @param passage Bx, the least width through which the largest lumps pass
 * @param fines the share of fines; absent where the solid has no lumps to dilute them
 */
public record Lumps(
    Optional<Value> largest,
    Optional<Value> factor,
    Optional<Value> passage,
    Optional<Value> fines) {
  private static final Terms TERMS = Guide.TERMS;

  public static final NumberField FACTOR = TERMS.pureNumber("lump_factor", "n").positive();
  public static final Output.Numeric FACTOR_USED =
      TERMS.output("lump_factor", "n", ONE, Rounding.upTo(3));
  public static final Output.Numeric PASSAGE = Sizes.size(TERMS, "lump_size", "B_х");
  public static final Rule RULE = TERMS.rule("2.13");
  public static final Lumps NONE =
      new Lumps(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  private static final Formula USUAL_FACTOR =
      new Formula("2.13", Basis.RULING, "n", TERMS.text("formula.lump-factor"));
  private static final Formula LUMP_PASSAGE = new Formula("(10)", Basis.READ, "B_х", "n·a_max");
  private static final Formula DILUTED =
      new Formula("(9)", Basis.RESTORED, "B_к", "B − (B − B_х)·(1 − m/100)²");
  private static final Formula DILUTED_RATHOLE =
      new Formula("(9)", Basis.RESTORED, "D_к", TERMS.text("formula.diluted-rathole"));
  private static final Formula PASSING =
      new Formula("(11)", Basis.READ, "B_к", TERMS.text("formula.passing"));

  /** Reads the sheet, and for what it leaves out, the test behind it. */
  public static Lumps read(Sheet sheet, Optional<LinkedTest> test) {
    Optional<Value> fines = Solid.FINES.find(sheet, test);
    Optional<Value> largest = Solid.LARGEST_LUMP.find(sheet, test);
    if (largest.isEmpty()) {
      if (fines.filter(share -> !share.atLeast(PERCENT.of(100))).isPresent()) {
        throw sheet.missing(Solid.LARGEST_LUMP.field());
      }
      return NONE;
    }
    Value lump = largest.get();
    Value factor =
        sheet
            .find(FACTOR)
            .or(
                () ->
                    test.filter(source -> !sheet.has(Solid.LARGEST_LUMP.field()))
                        .flatMap(source -> source.find(FACTOR_USED)))
            .orElseGet(() -> USUAL_FACTOR.gives(lump.atMost(MM.of(100)) ? 5 : 3, ONE, lump));
    Value passage = LUMP_PASSAGE.gives(factor.in(ONE) * lump.in(CM), CM, factor, lump);
    return new Lumps(
        largest,
        Optional.of(factor),
        Optional.of(passage),
        lump.atMost(Guide.LARGEST_FINE)
            ? Optional.empty()
            : Optional.of(fines.orElseThrow(() -> sheet.missing(Solid.FINES.field()))));
  }

  public void report(OutcomeBuilder out) {
    passage.ifPresent(size -> out.result(PASSAGE, size));
    factor.ifPresent(
        n -> {
          out.result(FACTOR_USED, n);
          out.rule(RULE)
              .within(FACTOR.caption(), n, ONE.of(3), ONE.of(5), Address.of(FACTOR))
              .atMost(
                  Solid.LARGEST_LUMP.field().caption(),
                  largest.orElseThrow(),
                  MM.of(400),
                  Address.of(Solid.LARGEST_LUMP.field()));
        });
  }

  /** Whether the solid is lumps alone, which flow freely (2.15). */
  public boolean haveNoFines() {
    return fines.filter(share -> share.in(ONE) == 0).isPresent();
  }

  /** The diameter, side or slot width for the whole solid. */
  public Value outlet(Flow flow, Outlet outlet, Value forFines) {
    Value diluted =
        flow == Flow.FUNNEL && outlet != Outlet.SLOT ? rathole(forFines) : arch(forFines);
    Value size =
        passage
            .map(least -> PASSING.gives(Math.max(diluted.in(CM), least.in(CM)), CM, diluted, least))
            .orElse(diluted);
    if (size.in(CM) == 0) {
      throw new Refusal(
          "2.15",
          TERMS.text("lumps-alone-decide", Solid.LARGEST_LUMP.field()),
          Address.of(Solid.LARGEST_LUMP.field()));
    }
    return size;
  }

  /** Lumps form no stable channel, so Bx is zero here (2.13). */
  public Value rathole(Value forFines) {
    return fines
        .map(
            m ->
                DILUTED_RATHOLE.gives(
                    forFines.in(CM) * (1 - relief(m)), CM, forFines.as("D", CM), m))
        .orElse(forFines);
  }

  private Value arch(Value forFines) {
    return fines
        .map(
            m -> {
              Value least = passage.orElseThrow();
              return DILUTED.gives(
                  forFines.in(CM) - (forFines.in(CM) - least.in(CM)) * relief(m),
                  CM,
                  forFines.as("B", CM),
                  least,
                  m.as("m", PERCENT));
            })
        .orElse(forFines);
  }

  private static double relief(Value fines) {
    return Math.pow(1 - fines.in(ONE), 2);
  }
}
