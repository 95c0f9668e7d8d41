package org.gruntlab.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.method.unit.Units;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.Entry;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Data;
import org.gruntlab.model.data.Datum;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every method, tried on each test of the demo. */
class MethodPropertiesTest {
  private static final int UNIT_TRIALS = 8;
  private static final int MIXED_TRIALS = 15;
  private static final List<Double> EXTREMES =
      List.of(0.0, -1.0, 1e-300, 1e-24, 1e-9, 1e9, 1e24, -1e24, Double.MAX_VALUE);

  static Stream<Named<LabTest>> tests() throws FileException {
    OpenProject demo = Demo.open();
    return Projects.tests(demo.project()).stream()
        .map(test -> Named.of(test.getMethod() + ", " + Identity.of(test).text().english(), test));
  }

  @ParameterizedTest
  @MethodSource("tests")
  void otherUnitsChangeNoResult(LabTest test) {
    Outcome sound = Demo.evaluate(test).outcome();
    Random random = new Random(1);
    for (int trial = 0; trial < UNIT_TRIALS; trial++) {
      LabTest original = EcoreUtil.copy(test);
      test.getEntries()
          .forEach(
              entry ->
                  convert(
                      entry.getUnit(),
                      random,
                      (unit, change) -> {
                        entry.setUnit(unit);
                        entry.setValue(change.apply(entry.getValue()));
                      }));
      columns(test)
          .forEach(
              column ->
                  convert(
                      column.getUnit(),
                      random,
                      (unit, change) -> {
                        column.setUnit(unit);
                        column.setCells(
                            Data.of(column.getCells().toList().stream().map(change).toList()));
                      }));
      Outcome converted = Demo.evaluate(test).outcome();
      String units =
          test.getMethod()
              + " in "
              + columns(test).stream()
                  .map(column -> column.getKey() + " " + column.getUnit())
                  .toList();
      restore(test, original);
      assertEquals(printed(sound), printed(converted), units);
      assertEquals(sound.rules(), converted.rules(), units);
      for (Result result : sound.results()) {
        if (result instanceof Result.Numeric(Output.Numeric output, Value value)) {
          double again =
              ((Result.Numeric) converted.result(output.key()).orElseThrow())
                  .value()
                  .in(output.unit());
          assertEquals(
              value.in(output.unit()),
              again,
              1e-9 * Math.abs(again) + 1e-12,
              output.key() + " of " + units);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("tests")
  void noInputMakesAMethodThrowOrGiveNaN(LabTest test) {
    Random random = new Random(2);
    List<Named<Runnable>> spoilers = spoilers(test, random);
    LabTest original = EcoreUtil.copy(test);
    List<List<Named<Runnable>>> trials = new ArrayList<>(spoilers.stream().map(List::of).toList());
    for (int trial = 0; trial < MIXED_TRIALS; trial++) {
      trials.add(random.ints(3, 0, spoilers.size()).mapToObj(spoilers::get).toList());
    }
    Map<String, String> faults = new LinkedHashMap<>();
    for (List<Named<Runnable>> trial : trials) {
      trial.forEach(spoiler -> spoiler.getPayload().run());
      try {
        assertAnswers(Demo.evaluate(test));
      } catch (RuntimeException | AssertionError e) {
        faults.putIfAbsent(
            e
                + " at "
                + Stream.of(e.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.gruntlab."))
                    .limit(3)
                    .toList(),
            trial.stream().map(Named::getName).toList().toString());
      }
      restore(test, original);
    }
    assertEquals(Map.of(), faults, test.getMethod());
  }

  private static List<Named<Runnable>> spoilers(LabTest test, Random random) {
    List<Named<Runnable>> spoilers = new ArrayList<>();
    spoilers.add(
        Named.of(
            "no fields", () -> test.getEntries().forEach(entry -> entry.setValue(Datum.NONE))));
    spoilers.add(
        Named.of(
            "no rows", () -> columns(test).forEach(column -> column.setCells(Data.of(List.of())))));
    for (Entry entry : test.getEntries()) {
      spoilers.add(Named.of(entry.getKey() + " empty", () -> entry.setValue(Datum.NONE)));
      if (entry.getValue() instanceof Datum.Numeric) {
        extremes(random)
            .forEach(
                extreme ->
                    spoilers.add(
                        Named.of(
                            entry.getKey() + " = " + extreme,
                            () -> entry.setValue(Datum.of(extreme)))));
      }
    }
    test.getTables().forEach(table -> spoilers.addAll(spoilers(table, random)));
    return spoilers;
  }

  private static List<Named<Runnable>> spoilers(DataTable table, Random random) {
    List<Named<Runnable>> spoilers = new ArrayList<>();
    int rows = Stored.rowCount(table);
    List<Integer> shuffled = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
    Collections.shuffle(shuffled, random);
    Map<String, List<Integer>> orders =
        new TreeMap<>(
            Map.of(
                "shuffled",
                shuffled,
                "constant",
                Collections.nCopies(rows, rows / 2),
                "of one row",
                List.of(0),
                "empty",
                List.of()));
    orders.forEach(
        (name, order) -> {
          spoilers.add(
              Named.of(
                  table.getKey() + " " + name,
                  () -> table.getColumns().forEach(column -> reorder(column, order))));
          table
              .getColumns()
              .forEach(
                  column ->
                      spoilers.add(
                          Named.of(column.getKey() + " " + name, () -> reorder(column, order))));
        });
    for (DataColumn column : table.getColumns()) {
      for (double extreme : extremes(random)) {
        int row = random.nextInt(Math.max(1, column.getCells().size()));
        spoilers.add(
            Named.of(
                column.getKey() + " × " + extreme,
                () ->
                    change(
                        column,
                        (at, number) ->
                            Math.clamp(number * extreme, -Double.MAX_VALUE, Double.MAX_VALUE))));
        spoilers.add(
            Named.of(
                column.getKey() + "[" + row + "] = " + extreme,
                () -> change(column, (at, number) -> at == row ? extreme : number)));
      }
    }
    return spoilers;
  }

  /** A few for each input: all of them would take a minute more. */
  private static List<Double> extremes(Random random) {
    return random.ints(0, EXTREMES.size()).distinct().limit(3).mapToObj(EXTREMES::get).toList();
  }

  private static void assertAnswers(Evaluation evaluation) {
    // The host hides a method's exception behind a finding, so the method is run once more, bare.
    Outcome outcome = evaluation.method().orElseThrow().method().run(evaluation.sheet());
    assertTrue(
        !outcome.results().isEmpty()
            || outcome.findings().stream()
                .anyMatch(finding -> finding.severity() == Severity.ERROR),
        "Neither a result nor an error");
    outcome.results().forEach(Result::textWithUnit);

    outcome
        .findings()
        .forEach(
            finding ->
                assertFalse(
                    finding.message().english().contains("NaN"), finding.message().english()));
    for (DerivedTable table : outcome.tables()) {
      table
          .lines()
          .forEach(
              line ->
                  table
                      .columns()
                      .forEach(
                          column -> {
                            if (line.get(column.key()).orElse(null)
                                instanceof DerivedTable.Figure figure) {
                              assertTrue(Double.isFinite(figure.amount()), column.key());
                            }
                          }));
    }
    for (Plot plot : outcome.plots()) {
      Stream.of(
              plot.series().stream().flatMap(series -> series.points().stream()),
              plot.marks().stream().map(Plot.Mark::point),
              plot.handles().stream().map(Handle::point))
          .flatMap(points -> points)
          .forEach(
              point ->
                  assertTrue(Double.isFinite(point.x()) && Double.isFinite(point.y()), plot.key()));
    }
  }

  private static void convert(
      String spelling, Random random, BiConsumer<String, UnaryOperator<Datum>> store) {
    Unit.parse(spelling)
        .filter(from -> !spelling.isEmpty())
        .ifPresent(
            from -> {
              List<Unit> alike = Units.alike(from);
              Unit to = alike.get(random.nextInt(alike.size()));
              store.accept(
                  to.id(),
                  value ->
                      value instanceof Datum.Numeric(double number)
                          ? Datum.of(from.convert(number, to))
                          : value);
            });
  }

  private static List<String> printed(Outcome outcome) {
    return outcome.results().stream()
        .map(result -> result.output().key() + " = " + result.text().english())
        .toList();
  }

  private static List<DataColumn> columns(LabTest test) {
    return test.getTables().stream().flatMap(table -> table.getColumns().stream()).toList();
  }

  private static void reorder(DataColumn column, List<Integer> rows) {
    column.setCells(Data.of(rows.stream().map(column.getCells()::get).toList()));
  }

  private static void change(DataColumn column, ToDoubleBiFunction<Integer, Double> change) {
    Data cells = column.getCells();
    column.setCells(
        Data.of(
            IntStream.range(0, cells.size())
                .mapToObj(
                    row ->
                        cells.get(row) instanceof Datum.Numeric(double number)
                            ? Datum.of(change.applyAsDouble(row, number))
                            : cells.get(row))
                .toList()));
  }

  private static void restore(LabTest test, LabTest original) {
    original
        .getEntries()
        .forEach(entry -> Stored.put(test, entry.getKey(), entry.getUnit(), entry.getValue()));
    original
        .getTables()
        .forEach(
            table ->
                table
                    .getColumns()
                    .forEach(
                        column ->
                            Stored.put(
                                test,
                                table.getKey(),
                                column.getKey(),
                                column.getUnit(),
                                column.getCells().toList())));
  }
}
