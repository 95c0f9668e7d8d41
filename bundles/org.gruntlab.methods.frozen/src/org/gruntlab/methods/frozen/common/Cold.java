package org.gruntlab.methods.frozen.common;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;

/** The temperatures at which a soil was tested frozen (4.5). */
public final class Cold {
  private static final Terms TERMS = FrozenFields.TERMS;

  public static final Rule RULE = TERMS.rule("4.5");

  private static final double FRESH_MARGIN = 0.5;
  private static final double SALINE_MARGIN = 1;

  private final Sheet sheet;
  private final List<Sample> samples;

  private record Sample(double celsius, Address place) {}

  /** Takes the sheet's temperature and those of the rows. */
  public Cold(Sheet sheet, List<Row> rows) {
    this.sheet = sheet;
    samples =
        Stream.<Cells>concat(Stream.of(sheet), rows.stream())
            .filter(cells -> cells.has(FrozenFields.TEMPERATURE))
            .map(
                cells ->
                    new Sample(
                        cells.get(FrozenFields.TEMPERATURE).in(CELSIUS),
                        cells.address(FrozenFields.TEMPERATURE)))
            .toList();
  }

  /**
   * Checks the warmest temperature against the margin below the freezing point. No soil freezes
   * above 0 °C, so a test may be shown too warm even where that point is unknown.
   */
  public void checkMargin(Rule rule, OutcomeBuilder out) {
    Optional<Value> point = sheet.find(FrozenFields.FREEZING_POINT);
    double lenient = freezingPoint() - (isSaline() ? SALINE_MARGIN : FRESH_MARGIN);
    double strict = freezingPoint() - (mayBeSaline() ? SALINE_MARGIN : FRESH_MARGIN);
    samples.stream()
        .max(Comparator.comparingDouble(Sample::celsius))
        .filter(
            warmest ->
                !Limits.atMost(warmest.celsius(), lenient)
                    || point.isPresent() && Limits.atMost(warmest.celsius(), strict))
        .ifPresent(
            warmest ->
                out.check(
                    rule,
                    Limits.atMost(warmest.celsius(), lenient),
                    warmest.place(),
                    () ->
                        TERMS.text(
                            "too-warm", CELSIUS.of(warmest.celsius()), CELSIUS.of(lenient))));
  }

  /** Reports a temperature below the range of a method. It alone never shows the rule kept. */
  public void checkColdest(Rule rule, Quantity fresh, Quantity saline, OutcomeBuilder out) {
    Quantity least = mayBeSaline() ? saline : fresh;
    samples.stream()
        .min(Comparator.comparingDouble(Sample::celsius))
        .filter(coldest -> !CELSIUS.of(coldest.celsius()).atLeast(least))
        .ifPresent(
            coldest ->
                out.check(
                    rule,
                    false,
                    coldest.place(),
                    () -> TERMS.text("too-cold", CELSIUS.of(coldest.celsius()), least)));
  }

  /**
   * A soil that was not frozen has no characteristics of frozen soil. It gets an error if the
   * sheet's temperature, or the mean of the rows', reaches the freezing point.
   */
  public static boolean isFrozen(Sheet sheet, List<Row> rows, OutcomeBuilder out) {
    return out.attemptTo(() -> new Cold(sheet, rows).requireFrozen()).isPresent();
  }

  private Cold requireFrozen() {
    for (boolean field : new boolean[] {true, false}) {
      List<Sample> group =
          samples.stream().filter(sample -> sample.place().isField() == field).toList();
      OptionalDouble mean = group.stream().mapToDouble(Sample::celsius).average();
      if (mean.isPresent() && Limits.atLeast(mean.getAsDouble(), freezingPoint())) {
        throw new Refusal(
            RULE.clause(),
            TERMS.text("not-frozen", CELSIUS.of(mean.getAsDouble()), CELSIUS.of(freezingPoint())),
            group.getFirst().place());
      }
    }
    return this;
  }

  private double freezingPoint() {
    return sheet.find(FrozenFields.FREEZING_POINT).map(point -> point.in(CELSIUS)).orElse(0.0);
  }

  private boolean isSaline() {
    return sheet.is(FrozenFields.SALINE, YesNo.YES);
  }

  /** The salinity from which a soil counts as saline is not this standard's to say. */
  private boolean mayBeSaline() {
    return sheet.has(FrozenFields.SALINE)
        ? isSaline()
        : sheet.find(FrozenFields.SALINITY).filter(salts -> salts.in(PERCENT) > 0).isPresent();
  }
}
