package org.gruntlab.method.outcome;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.gruntlab.method.text.Text;

/** Walks from results back to the readings. */
public final class Trace {
  private Trace() {}

  /** The computed values behind these results, each once, and each after its inputs. */
  public static List<Value> steps(List<Result> results) {
    List<Value> steps = new ArrayList<>();
    Set<Origin> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Result result : results) {
      switch (result) {
        case Result.Numeric numeric -> collect(numeric.value(), seen, steps);
        case Result.Verbal verbal ->
            verbal
                .grounds()
                .forEach(ground -> ground.values().forEach(value -> collect(value, seen, steps)));
      }
    }
    return steps;
  }

  /** The formula of one of the {@link #steps}. */
  public static Formula formula(Value step) {
    return ((Origin.Computed) step.origin()).formula();
  }

  /** Such as {@code τ = 10·Q/A = 0.075 MPa}. */
  public static Text equation(Value step) {
    return Text.join(" = ", List.of(Text.of(step.symbol()), formula(step).expression(), step));
  }

  /** The numbers put in, such as {@code Q = 0.3 kN; A = 40 cm²}. */
  public static Text substitution(List<Value> inputs) {
    return Text.join(
        "; ", inputs.stream().map(input -> Text.of(input.symbol()).plus(" = ", input)).toList());
  }

  /** The whole trace as lines: each formula with its numbers, then the grounds of each verdict. */
  public static List<Text> lines(List<Result> results) {
    List<Text> lines = new ArrayList<>();
    for (Value step : steps(results)) {
      lines.add(line(formula(step).clause(), formula(step).basis(), equation(step), step.inputs()));
    }
    for (Result result : results) {
      if (result instanceof Result.Verbal verbal) {
        verbal
            .grounds()
            .forEach(
                ground ->
                    lines.add(
                        line(
                            ground.clause(), ground.basis(), ground.statement(), ground.values())));
      }
    }
    return lines;
  }

  private static Text line(String clause, Basis basis, Text statement, List<Value> inputs) {
    Text line = clause.isEmpty() ? statement : Text.of(clause).plus("  ", statement);
    if (!inputs.isEmpty()) {
      line = line.plus("  ←  ", substitution(inputs));
    }
    return basis == Basis.READ ? line : line.plus("  [", basis).plus("", Text.of("]"));
  }

  private static void collect(Value value, Set<Origin> seen, List<Value> steps) {
    if (seen.add(value.origin())) {
      value.inputs().forEach(input -> collect(input, seen, steps));
      if (value.origin() instanceof Origin.Computed) {
        steps.add(value);
      }
    }
  }
}
