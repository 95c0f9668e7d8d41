package org.gruntlab.methods.frozen.common;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.SECOND;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.specimen.Structure;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;

/** Demands that several methods make, each under its own clause. */
public final class FrozenChecks {
  private static final Terms TERMS = FrozenFields.TERMS;

  public static final Rule DESCRIPTION = TERMS.rule("4.4");

  /** How closely weights at hand match a prescribed pressure. */
  private static final double PRESSURE_TOLERANCE = 0.05;

  private final Sheet sheet;
  private final OutcomeBuilder out;

  public FrozenChecks(Sheet sheet, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
  }

  /** Whether an applied pressure is the prescribed one. */
  public static boolean matches(Measured applied, Measured prescribed) {
    return Limits.near(applied.in(MPA), prescribed.in(MPA), PRESSURE_TOLERANCE);
  }

  /** 4.4 and 4.5, for the rows in which the soil is frozen. */
  public void general(List<Row> frozenRows) {
    out.attempt(
        () -> recorded(DESCRIPTION, FrozenFields.TOTAL_WATER_CONTENT, FrozenFields.PORE_FILLING));
    out.attempt(() -> new Cold(sheet, frozenRows).checkMargin(Cold.RULE, out));
  }

  /** All these must be known. A sheet with none of them may leave them to another record. */
  public void recorded(Rule rule, Field... fields) {
    if (Stream.of(fields).anyMatch(sheet::has)) {
      for (Field field : fields) {
        out.check(
            rule, sheet.has(field), Address.of(field), () -> TERMS.text("not-recorded", field));
      }
    }
  }

  /** Undisturbed soil with thin lenses and a moderate ice content. */
  public void iceLimit(Rule rule) {
    lenses(rule, MM.of(2));
    out.rule(rule).atMost(sheet, FrozenFields.ICE_CONTENT, ONE.of(0.4));
  }

  /** Undisturbed soil with lenses no thicker than this. */
  public void lenses(Rule rule, Quantity thickest) {
    sheet
        .find(SpecimenFields.STRUCTURE)
        .ifPresent(
            structure ->
                out.check(
                    rule,
                    structure == Structure.UNDISTURBED,
                    Address.of(SpecimenFields.STRUCTURE),
                    () -> TERMS.text("remoulded")));
    out.rule(rule).atMost(sheet, FrozenFields.ICE_LENS, thickest);
  }

  /** A cylinder whose height lies between two multiples of its diameter. */
  public void proportions(
      Rule rule, Optional<Value> diameter, Cells specimen, double least, double most) {
    diameter.ifPresent(
        d ->
            out.rule(rule)
                .within(
                    specimen,
                    SpecimenFields.HEIGHT,
                    MM.of(least * d.in(MM)),
                    MM.of(most * d.in(MM))));
  }

  /** The pressure is held for 15 s; we allow 2 s for a hand on the stopwatch. */
  public void preload(Rule rule, Optional<? extends Measured> due) {
    out.rule(rule).within(sheet, FrozenFields.PRELOAD_TIME, SECOND.of(13), SECOND.of(17));
    due.ifPresent(
        pressure ->
            sheet
                .find(FrozenFields.PRELOAD)
                .ifPresent(
                    applied ->
                        pressure(
                            rule,
                            FrozenFields.PRELOAD.caption(),
                            applied,
                            pressure,
                            Address.of(FrozenFields.PRELOAD))));
  }

  /** An applied pressure against the prescribed one. */
  public void pressure(
      Rule rule, Text subject, Measured applied, Measured prescribed, Address place) {
    out.check(
        rule,
        matches(applied, prescribed),
        place,
        () ->
            TERMS.text(
                "other-pressure",
                subject,
                applied.quantity().to(MPA),
                prescribed.quantity().to(MPA)));
  }

  /**
   * The standard gives the time for rings of 71.4 and 112.8 mm; any ring larger than the first, to
   * the nearest millimetre up, takes the longer.
   */
  public static Quantity rest(Measured diameter, Quantity small, Quantity large) {
    return diameter.atMost(MM.of(72)) ? small : large;
  }
}
