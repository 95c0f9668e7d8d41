package org.gruntlab.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** The tests of an element that gave one characteristic under the same conditions. */
record Series(
    String method, Catalogue.Kind kind, List<TestCondition> conditions, List<Evaluation> tests) {
  static List<Series> gather(List<Evaluation> tests) {
    Map<String, Series> byKey = new LinkedHashMap<>();
    for (Evaluation test : tests) {
      for (Catalogue.Kind kind : Catalogue.of(test)) {
        if (Stream.concat(Stream.of(kind.result()), kind.cohesion().stream())
            .allMatch(key -> numeric(test, key).isPresent())) {
          Series own =
              new Series(
                  test.test().getMethod(),
                  kind,
                  kind.conditions().stream()
                      .flatMap(key -> TestCondition.of(test, key).stream())
                      .toList(),
                  new ArrayList<>());
          byKey.computeIfAbsent(own.key(), key -> own).tests().add(test);
        }
      }
    }
    return byKey.values().stream()
        .sorted(
            Comparator.comparingInt((Series series) -> Catalogue.rank(series.method()))
                .thenComparing(Series::method)
                .thenComparingInt(
                    series -> Catalogue.of(series.tests().getFirst()).indexOf(series.kind()))
                .thenComparing(Series::key))
        .toList();
  }

  static Optional<Result.Numeric> numeric(Evaluation test, String key) {
    return test.outcome()
        .result(key)
        .filter(Result.Numeric.class::isInstance)
        .map(Result.Numeric.class::cast);
  }

  /** Such as {@code oedometer.E_oed p_from=0.1 p_to=0.2}. Projects store choices under it. */
  String key() {
    return method
        + "."
        + kind.result()
        + conditions.stream()
            .map(one -> " " + one.key() + "=" + one.code())
            .collect(Collectors.joining());
  }

  /** A series is known by its key; hashing its tests' outcomes would take long. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Series series && key().equals(series.key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  boolean is(String otherMethod, String result) {
    return method.equals(otherMethod) && kind.result().equals(result);
  }

  Result.Numeric result(Evaluation test) {
    return numeric(test, kind.result()).orElseThrow();
  }

  /** The method's name and the conditions. */
  Text source() {
    return Text.join(
        "; ",
        Stream.<Printable>concat(
                Stream.of(tests.getFirst().declaration().name()), conditions.stream())
            .toList());
  }
}
