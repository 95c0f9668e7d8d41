package org.gruntlab.site.audit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.data.Data;

/** Finds tests whose readings repeat another's, as a copied file or a second import leaves them. */
public final class Twins {
  /** Fewer different numbers than this may well agree by chance. */
  private static final int LEAST_NUMBERS = 6;

  private Twins() {}

  private record Readings(String method, String table, Map<String, Data> columns) {
    boolean areTelling() {
      return columns.values().stream()
              .flatMap(cells -> IntStream.range(0, cells.size()).mapToObj(cells::get))
              .distinct()
              .limit(LEAST_NUMBERS)
              .count()
          == LEAST_NUMBERS;
    }
  }

  private record Name(Optional<Project> project, Optional<Double> depthMetres, List<String> words) {
    /** Nothing for a test of a sample that has no name. */
    static Optional<Name> of(LabTest test) {
      return Projects.sample(test)
          .filter(sample -> !sample.getName().isEmpty())
          .map(
              sample ->
                  new Name(
                      Projects.project(test),
                      Optional.ofNullable(sample.getDepthMetres()),
                      List.of(
                          Likeness.key(Identity.of(test).borehole()),
                          Likeness.key(sample.getName()),
                          sample.getKind(),
                          sample.getLabReference(),
                          test.getMethod(),
                          test.getNumber())));
    }
  }

  /** Each copy, with the first test that has its readings. */
  public static SequencedMap<LabTest, LabTest> among(List<Evaluation> tests) {
    Map<Readings, LabTest> first = new HashMap<>();
    SequencedMap<LabTest, LabTest> twins = new LinkedHashMap<>();
    for (Evaluation test : tests) {
      readings(test)
          .filter(Readings::areTelling)
          .map(readings -> first.putIfAbsent(readings, test.test()))
          .ifPresent(original -> twins.put(test.test(), original));
    }
    return twins;
  }

  /** The tests that have an earlier one's place, method and number, as a corrected sheet has. */
  public static List<LabTest> namesakes(List<Evaluation> tests) {
    Set<Name> met = new HashSet<>();
    return tests.stream()
        .map(Evaluation::test)
        .filter(test -> Name.of(test).filter(name -> !met.add(name)).isPresent())
        .toList();
  }

  /** The numeric columns of the first table that has rows. Labels and dates are easily retyped. */
  private static Optional<Readings> readings(Evaluation test) {
    return test.declaration().tables().stream()
        .filter(table -> !table.calibration())
        .flatMap(
            table ->
                Stored.table(test.test(), table.key())
                    .filter(stored -> Stored.rowCount(stored) > 0)
                    .stream()
                    .map(
                        stored ->
                            new Readings(
                                test.test().getMethod(),
                                table.key(),
                                stored.getColumns().stream()
                                    .filter(
                                        column ->
                                            column.getCells().size() > 0
                                                && table.column(column.getKey()).orElse(null)
                                                    instanceof NumberField)
                                    .collect(
                                        Collectors.toMap(
                                            DataColumn::getKey,
                                            DataColumn::getCells,
                                            (one, other) -> one)))))
        .findFirst();
  }
}
