package org.gruntlab.methods.soil.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gruntlab.method.unit.Limits;

/** Splits readings into load steps. */
public final class Runs {
  private Runs() {}

  /** The stretches of neighbours that have the same value. */
  public static <T> List<List<T>> ofEqual(List<T> items, ToDoubleFunction<T> value) {
    List<List<T>> runs = new ArrayList<>();
    for (T item : items) {
      if (runs.isEmpty()
          || !Limits.near(
              value.applyAsDouble(item), value.applyAsDouble(runs.getLast().getFirst()), 1e-9)) {
        runs.add(new ArrayList<>());
      }
      runs.getLast().add(item);
    }
    return runs;
  }
}
