package org.gruntlab.methods.bunker.moisture;

import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.stream.Stream;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Lumps;
import org.gruntlab.methods.bunker.common.Outlet;
import org.gruntlab.methods.bunker.common.Solid;
import org.gruntlab.methods.bunker.hopper.Schemes;

/** The outlets found at several moistures, and the site's record of moisture. */
final class MoistureInputs {
  static final Terms TERMS = Terms.of(MoistureInputs.class);

  static final ChoiceField<Flow> FLOW = Flow.FIELD.byDefault(Flow.MASS);
  static final NumberField RELIABILITY =
      TERMS.number("reliability", "p", PERCENT).between(0, 100).positive().byDefault(95).usual();
  static final NumberField DESIGN_MOISTURE =
      TERMS.number("design_moisture", "W_р", PERCENT).notNegative();
  static final NumberField PERIOD =
      TERMS.number("observation_period", "", Unit.of("year")).positive().usual();
  static final NumberField INTERVAL =
      TERMS
          .number("interval", "ΔW", PERCENT)
          .between(0.1, 100)
          .byDefault(0.5)
          .when(MoistureInputs::hasObservations);

  static final NumberField MOISTURE = Solid.MOISTURE.field();
  static final TextField BUNKER =
      TERMS.words("bunker").linkedTo(Schemes.METHOD, Schemes.SUMMARY.key()).usual();
  static final Table OUTLETS =
      TERMS.table(
          "outlets",
          Stream.concat(
                  Stream.of(MOISTURE, BUNKER),
                  Stream.of(Shape.values())
                      .flatMap(shape -> Stream.of(shape.size(), shape.slope())))
              .toArray(Field[]::new));

  static final NumberField FROM = TERMS.number("from", "", PERCENT).notNegative().usual();
  static final NumberField TO = TERMS.number("to", "", PERCENT).between(0, 1000).usual();
  static final NumberField COUNT = TERMS.pureNumber("count", "n").notNegative().usual();
  static final Table COUNTS = TERMS.table("counts", FROM, TO, COUNT);

  static final NumberField OBSERVED =
      TERMS.number("observed_moisture", "W", PERCENT).between(0, 1000).usual();
  static final Table OBSERVATIONS = TERMS.table("observations", TERMS.date("date"), OBSERVED);

  static final Declaration.Section BUNKER_SECTION =
      TERMS.section(
          "bunker",
          FLOW,
          Outlet.FIELD,
          Solid.MATERIAL,
          Solid.FINES.field(),
          Solid.LARGEST_LUMP.field(),
          Lumps.FACTOR);
  static final Declaration.Section MOISTURE_SECTION =
      TERMS.section("moisture", RELIABILITY, PERIOD, INTERVAL, DESIGN_MOISTURE);

  private MoistureInputs() {}

  private static boolean hasObservations(Sheet sheet) {
    return sheet.has(OBSERVATIONS, OBSERVED);
  }
}
