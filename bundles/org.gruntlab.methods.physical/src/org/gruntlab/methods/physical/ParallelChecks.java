package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/** The number of parallels, and their allowed differences (GOST 5180-2015, annex А). */
final class ParallelChecks {
  private static final Terms TERMS = PhysicalInputs.TERMS;
  private static final Rule TWO_PARALLELS = TERMS.rule("parallels");
  static final List<Rule> RULES =
      Stream.concat(Stream.of(TWO_PARALLELS), Stream.of(Property.values()).map(Property::rule))
          .toList();

  private static final Output.Verbal PROPERTY = TERMS.verbal("property");
  private static final Output.Verbal VALUES = TERMS.verbal("values");
  private static final Output.Verbal MEAN = TERMS.verbal("mean");
  private static final Output.Verbal SPREAD = TERMS.verbal("spread");
  private static final Output.Verbal ALLOWED = TERMS.verbal("allowed");

  private static final Quantity CLAYEY_DENSITY = G_PER_CM3.of(0.03);
  private static final Quantity SAND_DENSITY = G_PER_CM3.of(0.04);

  private ParallelChecks() {}

  static void check(List<Measurement> measurements, Optional<Soil> soil, OutcomeBuilder out) {
    for (Measurement measurement : measurements) {
      Property property = measurement.property();
      int count = measurement.parallels().size();
      if (count > 0) {

        out.check(
            TWO_PARALLELS,
            count > 1,
            measurement.place(),
            () -> TERMS.text("one-parallel", property.field().caption()));
      }
      if (count > 1) {
        allowed(measurement, soil)
            .ifPresent(
                most ->
                    out.rule(property.rule())
                        .atMost(
                            TERMS.text("subject.spread", property.field().caption()),
                            measurement.spread(),
                            most,
                            measurement.place()));
      }
    }
  }

  /** One line for each property that has parallels. The units differ, so the cells are words. */
  static DerivedTable table(List<Measurement> measurements, Optional<Soil> soil) {
    DerivedTable.Builder table =
        TERMS.derived("parallels", PROPERTY, VALUES, MEAN, SPREAD, ALLOWED);
    for (Measurement measurement :
        measurements.stream().filter(one -> !one.parallels().isEmpty()).toList()) {
      Unit unit = measurement.property().field().unit();
      Rounding rounding = Rounding.decimals(unit.equals(PERCENT) ? 2 : 3);
      DerivedTable.Line line =
          table
              .line()
              .set(PROPERTY, measurement.property().field().caption().plus(", ", unit))
              .set(
                  VALUES,
                  Text.join(
                      "; ",
                      measurement.parallels().stream()
                          .map(value -> rounding.text(value.in(unit)))
                          .toList()))
              .set(MEAN, rounding.text(measurement.value().in(unit)));
      if (measurement.parallels().size() > 1) {
        line.set(SPREAD, rounding.text(measurement.spread().in(unit)))
            .set(
                ALLOWED,
                allowed(measurement, soil).map(most -> Rounding.asGiven().text(most.in(unit))));
      }
    }
    return table.build();
  }

  private static Optional<Quantity> allowed(Measurement measurement, Optional<Soil> soil) {
    Value mean = measurement.value();
    return switch (measurement.property()) {
      case WATER_CONTENT -> Optional.of(PERCENT.of(ofWaterContent(mean.in(PERCENT))));
      case LIQUID_LIMIT -> Optional.of(PERCENT.of(mean.atLeast(PERCENT.of(80)) ? 4 : 2));
      case PLASTIC_LIMIT -> Optional.of(PERCENT.of(mean.atLeast(PERCENT.of(40)) ? 4 : 2));
      case PARTICLE_DENSITY ->
          Optional.of(G_PER_CM3.of(mean.atLeast(G_PER_CM3.of(2.75)) ? 0.03 : 0.02));
      case DENSITY -> ofDensity(measurement.spread(), soil);
    };
  }

  private static double ofWaterContent(double percent) {
    if (Limits.atMost(percent, 10)) {
      return Limits.atMost(percent, 5) ? 0.2 : 0.6;
    }
    if (Limits.atMost(percent, 50)) {
      return 2;
    }
    return Limits.atMost(percent, 100) ? 4 : 5;
  }

  /** Any other soil is judged only where both limits give the same answer. */
  private static Optional<Quantity> ofDensity(Quantity spread, Optional<Soil> soil) {
    if (soil.filter(Soil::isClayey).isPresent()) {
      return Optional.of(CLAYEY_DENSITY);
    }
    boolean between = !spread.atMost(CLAYEY_DENSITY) && spread.atMost(SAND_DENSITY);
    return between && !soil.equals(Optional.of(Soil.SAND))
        ? Optional.empty()
        : Optional.of(SAND_DENSITY);
  }
}
