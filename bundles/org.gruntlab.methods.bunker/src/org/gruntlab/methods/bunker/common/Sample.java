package org.gruntlab.methods.bunker.common;

import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Value;

/** A characteristic of the solid at one major consolidating load. */
public record Sample(Value load, Value value) {
  public double kgf() {
    return load.in(Guide.KGF);
  }

  /** Loads and values in turn, as a trace lists them. */
  public static List<Value> inputs(List<Sample> samples) {
    return samples.stream().flatMap(sample -> Stream.of(sample.load(), sample.value())).toList();
  }
}
