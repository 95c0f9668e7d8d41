package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/** The results, the table and the curve of a grading. */
final class GradingReport {
  private static final Terms TERMS = PhysicalInputs.TERMS;
  private static final Output.Numeric SIZE = TERMS.output("size", "d", MM, Rounding.upTo(4));
  private static final Output.Verbal RANGE = TERMS.verbal("range");
  private static final Output.Numeric MASS =
      TERMS.output("retained_mass", "m_i", GRAM, Rounding.decimals(2));
  private static final Output.Numeric FRACTION =
      TERMS.output("fraction", "A_i", PERCENT, Rounding.decimals(1));
  private static final Output.Numeric PASSING =
      TERMS.output("passing", "P", PERCENT, Rounding.decimals(1));

  /** The sizes that name a soil, and that of clay particles, in mm. */
  private static final List<Double> NAMING_SIZES = List.of(10.0, 2.0, 0.5, 0.25, 0.1, 0.05, 0.002);

  private GradingReport() {}

  static void give(Grading grading, OutcomeBuilder out) {
    grading.d10().ifPresent(size -> out.result(PhysicalResults.D10, size));
    grading.d60().ifPresent(size -> out.result(PhysicalResults.D60, size));
    grading.uniformity().ifPresent(ratio -> out.result(PhysicalResults.UNIFORMITY, ratio));
    summarise(grading, out);
    out.add(table(grading));
    out.add(plot(grading));
    List<Quantity> between =
        NAMING_SIZES.stream().filter(grading::isInterpolated).map(MM::of).toList();
    if (!between.isEmpty()) {
      out.add(
          Finding.info(Grading.CLAUSE, TERMS.text("grading.interpolated", Text.join("; ", between)))
              .at(Address.of(PhysicalInputs.GRADING)));
    }
  }

  /** The fractions in one line, as a title page prints them. */
  private static void summarise(Grading grading, OutcomeBuilder out) {
    SequencedMap<Double, Value> known = new LinkedHashMap<>();
    NAMING_SIZES.forEach(
        size -> grading.passing(size).exact().ifPresent(passing -> known.put(size, passing)));
    if (known.isEmpty()) {
      Sieve finest = grading.sieves().getLast();
      known.put(finest.millimetres(), finest.passing());
    }
    List<Text> parts = new ArrayList<>();
    OptionalDouble upper = OptionalDouble.empty();
    double left = 100;
    for (Map.Entry<Double, Value> point : known.entrySet()) {
      addPart(parts, range(upper, point.getKey()), left - point.getValue().in(PERCENT));
      upper = OptionalDouble.of(point.getKey());
      left = point.getValue().in(PERCENT);
    }
    addPart(parts, range(upper, 0), left);
    Text words = Text.join("; ", parts);
    out.result(
        PhysicalResults.GRADING,
        words.english(),
        words,
        List.of(
            new Ground(
                Grading.CLAUSE,
                Basis.READ,
                TERMS.text("ground.grading"),
                List.copyOf(known.values()))));
  }

  private static void addPart(List<Text> parts, Text range, double percent) {
    if (FRACTION.rounding().round(percent).signum() != 0) {
      parts.add(range.plus(" ", MM).plus(": ", PERCENT.of(percent).text(FRACTION.rounding())));
    }
  }

  private static Text range(OptionalDouble upper, double lower) {
    if (upper.isEmpty()) {
      return Text.of(">").plus(" ", SIZE.rounding().text(lower));
    }
    Text from = SIZE.rounding().text(upper.getAsDouble());
    return lower == 0 ? Text.of("<").plus(" ", from) : from.plus("–", SIZE.rounding().text(lower));
  }

  private static DerivedTable table(Grading grading) {
    DerivedTable.Builder table = TERMS.derived("grading", RANGE, MASS, FRACTION, SIZE, PASSING);
    OptionalDouble upper = OptionalDouble.empty();
    double left = 100;
    for (Sieve sieve : grading.sieves()) {
      table
          .line(sieve.row())
          .set(RANGE, range(upper, sieve.millimetres()))
          .set(MASS, sieve.row().find(PhysicalInputs.RETAINED_MASS))
          .set(FRACTION, PERCENT.of(left - sieve.percentPassing()))
          .set(SIZE, sieve.size())
          .set(PASSING, PERCENT.of(sieve.percentPassing()));
      upper = OptionalDouble.of(sieve.millimetres());
      left = sieve.percentPassing();
    }
    grading
        .pan()
        .map(table::line)
        .orElseGet(table::line)
        .set(RANGE, range(upper, 0))
        .set(MASS, grading.pan().flatMap(row -> row.find(PhysicalInputs.RETAINED_MASS)))
        .set(FRACTION, PERCENT.of(left));
    return table.build();
  }

  private static Plot plot(Grading grading) {
    Plot.Builder plot =
        Plot.of(
            "grading",
            TERMS.text("plot.grading"),
            Axis.of(SIZE).scaled(Axis.Scale.LOGARITHMIC).fitted(),
            Axis.of(PASSING));
    plot.series(
        Text.EMPTY,
        Series.Style.READINGS,
        0,
        grading.sieves().reversed().stream()
            .map(sieve -> plot.point(sieve.size(), PERCENT.of(sieve.percentPassing()), sieve.row()))
            .toList());
    for (int percent : List.of(10, 60)) {
      (percent == 10 ? grading.d10() : grading.d60())
          .ifPresent(
              size -> {
                Quantity level = PERCENT.of(percent);
                Point corner = plot.point(size, level);
                plot.series(
                    Text.EMPTY,
                    Series.Style.CONSTRUCTION,
                    Series.NEUTRAL,
                    List.of(
                        plot.point(grading.sieves().getLast().size(), level),
                        corner,
                        plot.point(size, PERCENT.of(0))));
                plot.mark(
                    plot.point(size, PERCENT.of(0)),
                    Text.of(size.symbol())
                        .plus(" = ", size.quantity().text(PhysicalResults.D10.rounding())));
              });
    }
    return plot.build();
  }
}
