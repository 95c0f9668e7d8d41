package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.DEG;

import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Lumps;
import org.gruntlab.methods.bunker.common.Outlet;

/** Both flow patterns with all three outlets, side by side, as the guide's table 2 has them. */
final class Comparison {
  private static final Terms TERMS = BunkerInputs.TERMS;
  private static final Output.Verbal PARAMETER = TERMS.verbal("parameter");
  private static final Text NO_DESIGN = Text.of("—");

  private final SequencedMap<Output.Verbal, Optional<Design>> designs = new LinkedHashMap<>();

  /** Adds a column; a scheme that cannot be designed has a dash. */
  void add(Flow flow, Outlet outlet, Optional<Design> design) {
    designs.put(
        new Output.Verbal(flow.id() + "_" + outlet.id(), flow.text().plus(", ", outlet)), design);
  }

  boolean isEmpty() {
    return designs.values().stream().allMatch(Optional::isEmpty);
  }

  DerivedTable schemes() {
    return Schemes.table(designs.values().stream().flatMap(Optional::stream).toList());
  }

  DerivedTable table(Optional<Lumps> lumps) {
    DerivedTable.Builder table =
        TERMS.derived(
            "variants",
            Stream.concat(Stream.of(PARAMETER), designs.keySet().stream()).toArray(Output[]::new));
    addLine(table, "parameter.size", design -> sizes(design, Lumps.NONE));
    addLine(
        table,
        "parameter.slope",
        design -> BunkerResults.WALL_SLOPE.rounding().text(design.wallSlope().in(DEG)));
    lumps
        .filter(this::changeAnySize)
        .ifPresent(present -> addLine(table, "parameter.final", design -> sizes(design, present)));
    return table.build();
  }

  private boolean changeAnySize(Lumps lumps) {
    return designs.values().stream()
        .flatMap(Optional::stream)
        .anyMatch(design -> !sizes(design, lumps).equals(sizes(design, Lumps.NONE)));
  }

  private static Text sizes(Design design, Lumps lumps) {
    boolean unlimited =
        design.size().in(CM) == 0 && lumps.passage().filter(size -> size.in(CM) > 0).isEmpty();
    return unlimited ? NO_DESIGN : Opening.of(design, lumps, Optional.empty()).text();
  }

  private void addLine(DerivedTable.Builder table, String parameter, Function<Design, Text> cell) {
    DerivedTable.Line line = table.line().set(PARAMETER, TERMS.text(parameter));
    designs.forEach((column, design) -> line.set(column, design.map(cell).orElse(NO_DESIGN)));
  }
}
