package org.gruntlab.method.outcome;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.plot.Plot;

/**
 * Everything computed for one test.
 *
 * @param results in the declared order; one that could not be had is absent
 * @param rules those that apply to the test's scheme
 */
public record Outcome(
    List<Result> results,
    List<DerivedTable> tables,
    List<Plot> plots,
    List<Finding> findings,
    List<Verdict> rules) {
  /** An outcome of findings alone. */
  public static Outcome of(List<Finding> findings) {
    return new Outcome(List.of(), List.of(), List.of(), findings, List.of());
  }

  /** The result of this key, if it could be had. */
  public Optional<Result> result(String key) {
    return results.stream().filter(result -> result.output().key().equals(key)).findFirst();
  }

  /** The derived table of this key, if there is one. */
  public Optional<DerivedTable> table(String key) {
    return tables.stream().filter(table -> table.key().equals(key)).findFirst();
  }

  /** The same outcome with more findings. */
  public Outcome with(List<Finding> more) {
    return new Outcome(
        results,
        tables,
        plots,
        Stream.concat(findings.stream(), more.stream())
            .distinct()
            .sorted(Comparator.comparing(Finding::severity))
            .toList(),
        rules);
  }
}
