package org.gruntlab.methods.bunker.hopper;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.input.LinkedTest;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Outlet;

/**
 * The working of every scheme of a bunker, as a table, and as a design for variable moisture reads
 * it back.
 */
public record Schemes(LinkedTest source) {
  public static final String METHOD = "bunker";

  /** The result that a link to the whole calculation goes through. */
  public static final Output.Verbal SUMMARY = BunkerResults.SCHEME;

  public static final Output.Numeric SIZE = BunkerResults.FINES_SIZE;
  public static final Output.Numeric SLOPE = BunkerResults.WALL_SLOPE;

  private static final String KEY = "schemes";
  private static final Output.Verbal FLOW = new Output.Verbal("flow", Flow.FIELD.caption());
  private static final Output.Verbal OUTLET = new Output.Verbal("outlet", Outlet.FIELD.caption());

  /** {@link #SIZE} or {@link #SLOPE} of a scheme; nothing if the scheme could not be designed. */
  public Optional<Value> find(Flow flow, Outlet outlet, Output.Numeric column) {
    return source.lines(KEY).stream()
        .filter(line -> says(line, FLOW, flow) && says(line, OUTLET, outlet))
        .findFirst()
        .flatMap(line -> source.find(line, column));
  }

  /** Whether the calculation's own scheme has this flow pattern. */
  public boolean isFor(Flow flow) {
    return source.outcome().result(SUMMARY.key()).orElse(null) instanceof Result.Verbal chosen
        && Stream.of(Outlet.values()).anyMatch(outlet -> code(flow, outlet).equals(chosen.code()));
  }

  static String code(Flow flow, Outlet outlet) {
    return flow.id() + "-" + outlet.id();
  }

  static DerivedTable table(List<Design> designs) {
    DerivedTable.Builder table =
        BunkerInputs.TERMS.derived(
            KEY,
            FLOW,
            OUTLET,
            BunkerResults.THETA,
            BunkerResults.DELTA,
            BunkerResults.FLOW_FACTOR,
            BunkerResults.CRITICAL_FORCE,
            BunkerResults.CRITICAL_STRENGTH,
            BunkerResults.MAJOR_LOAD,
            BunkerResults.UNIT_WEIGHT,
            BunkerResults.OUTLET_FACTOR,
            BunkerResults.RATHOLE,
            SIZE,
            SLOPE);
    for (Design design : designs) {
      Obstruction across = design.across();
      table
          .line()
          .set(FLOW, design.flow())
          .set(OUTLET, design.outlet())
          .set(BunkerResults.THETA, design.theta())
          .set(BunkerResults.DELTA, design.angles().delta())
          .set(BunkerResults.FLOW_FACTOR, across.critical().flowFactor())
          .set(BunkerResults.CRITICAL_FORCE, across.critical().force())
          .set(BunkerResults.CRITICAL_STRENGTH, across.critical().stress())
          .set(BunkerResults.MAJOR_LOAD, across.critical().load())
          .set(BunkerResults.UNIT_WEIGHT, across.unitWeight())
          .set(BunkerResults.OUTLET_FACTOR, across.factor())
          .set(BunkerResults.RATHOLE, design.rathole())
          .set(SIZE, design.size())
          .set(SLOPE, design.wallSlope());
    }
    return table.build();
  }

  private static boolean says(DerivedTable.Line line, Output.Verbal column, Printable words) {
    return line.get(column.key()).map(Printable::text).equals(Optional.of(words.text()));
  }
}
