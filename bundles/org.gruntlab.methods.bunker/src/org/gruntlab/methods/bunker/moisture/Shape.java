package org.gruntlab.methods.bunker.moisture;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.DEG;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.methods.bunker.common.Outlet;
import org.gruntlab.methods.bunker.common.Sizes;

/** The columns and the results of one outlet shape. */
enum Shape {
  SQUARE(Outlet.SQUARE, "square_side"),
  SLOT(Outlet.SLOT, "slot_width"),
  ROUND(Outlet.ROUND, "round_diameter");

  private final Outlet outlet;
  private final NumberField size;
  private final NumberField slope;
  private final Output.Numeric forFines;
  private final Output.Numeric finalSize;
  private final Output.Numeric finalSlope;

  Shape(Outlet outlet, String sizeKey) {
    Terms terms = Terms.of(Shape.class);
    String slopeKey = outlet.id() + "_slope";
    this.outlet = outlet;
    size = terms.number(sizeKey, "B", CM).notNegative().usual();

    slope = terms.number(slopeKey, "α", DEG).between(0, 90).positive().usual();

    forFines = Sizes.size(terms, sizeKey + "_fines", "B");
    finalSize = Sizes.size(terms, sizeKey, "B_к");
    finalSlope = Sizes.slope(terms, slopeKey);
  }

  Outlet outlet() {
    return outlet;
  }

  NumberField size() {
    return size;
  }

  NumberField slope() {
    return slope;
  }

  Output.Numeric forFines() {
    return forFines;
  }

  Output.Numeric finalSize() {
    return finalSize;
  }

  Output.Numeric finalSlope() {
    return finalSlope;
  }
}
