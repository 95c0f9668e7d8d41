package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;

/** The two directions of strain, with their columns. Shortening and widening are both positive. */
enum Direction {
  AXIAL("axial", "h", "ε_1"),
  LATERAL("lateral", "d", "ε_2");

  private static final int MOST_GAUGES = 4;

  private final String prefix;
  private final List<NumberField> gauges;
  private final NumberField displacement;
  private final NumberField strain;

  Direction(String prefix, String size, String strainSymbol) {
    Terms terms = Terms.of(Direction.class);
    this.prefix = prefix;
    gauges =
        IntStream.rangeClosed(1, MOST_GAUGES)
            .mapToObj(n -> terms.number(prefix + "_gauge_" + n, size + "_" + n, MM))
            .toList();
    NumberField change = terms.number(prefix + "_displacement", "Δ" + size, MM);
    displacement = size.equals("h") ? change.usual() : change;
    strain = terms.number(prefix + "_strain", strainSymbol, ONE);
  }

  /** The key of one of its columns. */
  String key(String suffix) {
    return prefix + "_" + suffix;
  }

  List<NumberField> gauges() {
    return gauges;
  }

  NumberField displacement() {
    return displacement;
  }

  NumberField strain() {
    return strain;
  }

  /** All that can hold its deformation. */
  List<NumberField> columns() {
    return Stream.of(List.of(displacement), gauges, List.of(strain)).flatMap(List::stream).toList();
  }

  boolean isIn(Row row) {
    return row.has(displacement) || row.has(strain) || gauges.stream().anyMatch(row::has);
  }
}
