package org.gruntlab.method.conformance;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.input.TestInputs;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Units;

/** Runs a method on inputs that it may not expect. */
final class RunCheck {
  private static final int ALL_ROWS = Integer.MAX_VALUE;
  private static final int MOST_ROWS_KEPT = 3;
  private static final Cell NONSENSE = new Cell.Words("nonsense");
  private static final Map<String, UnaryOperator<Cell>> SPOILERS =
      new TreeMap<>(
          Map.of(
              "empty",
              cell -> Cell.EMPTY,
              "text",
              cell -> NONSENSE,
              "zero",
              amounts(amount -> amount.unit().of(0)),
              "negative",
              amounts(amount -> amount.unit().of(-amount.amount()))));

  /** Conversion changes the last binary digits, and a fit may magnify that. */
  private static final double SAME_RESULT = 1e-6;

  private final Method method;
  private final Declaration declaration;
  private final Consumer<String> fault;

  RunCheck(Method method, Consumer<String> fault) {
    this.method = method;
    this.fault = fault;
    declaration = method.declaration();
  }

  void checkWithoutExamples() {
    run(new TestInputs(declaration.id()), "empty input");
    run(Variants.filled(declaration, field -> NONSENSE), "text in every cell");
    for (int amount : List.of(0, 1)) {
      run(
          Variants.filled(
              declaration,
              field ->
                  field instanceof NumberField number
                      ? new Cell.Amount(number.unit().of(amount))
                      : Cell.EMPTY),
          amount + " in every cell");
    }
  }

  void check(TestInputs example) {
    List<Result> results = run(example, "the example");
    if (results.isEmpty()) {
      fault.accept("the example gives no result");
      return;
    }
    if (!same(results, run(example, "the example"))) {
      fault.accept("the same input gives other results the second time");
    } else if (!same(
        results,
        run(
            Variants.changed(
                example, ALL_ROWS, (place, cell) -> amounts(RunCheck::inOtherUnit).apply(cell)),
            "the example in other units"))) {
      fault.accept("the same input in other units gives other results");
    }
    for (int kept = 0; kept <= MOST_ROWS_KEPT; kept++) {
      run(
          Variants.changed(example, kept, (place, cell) -> cell),
          "the example cut to " + kept + " rows");
    }
    for (Address spoilt : Variants.places(example)) {
      SPOILERS.forEach(
          (name, spoiler) ->
              run(
                  Variants.changed(
                      example,
                      ALL_ROWS,
                      (place, cell) -> place.equals(spoilt) ? spoiler.apply(cell) : cell),
                  "the example with '" + spoilt.key() + "' " + name));
    }
  }

  private List<Result> run(TestInputs inputs, String description) {
    Sheet sheet = inputs.sheet(declaration);
    DeclarationCheck.inputs(declaration)
        .forEach(field -> ask(field.usage().applies(), field.key(), sheet));
    declaration.tables().forEach(table -> ask(table.applies(), table.key(), sheet));
    try {
      Outcome outcome = method.run(sheet);
      Trace.lines(outcome.results());
      if (outcome.results().isEmpty()
          && outcome.findings().stream()
              .noneMatch(finding -> finding.severity() == Severity.ERROR)) {
        fault.accept("gives neither a result nor an error for " + description);
      }
      return outcome.results();
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      fault.accept("throws on " + description + ": " + e);
      return List.of();
    }
  }

  private void ask(Condition condition, String key, Sheet sheet) {
    try {
      condition.holdsFor(sheet);
    } catch (RuntimeException e) {
      fault.accept("the condition of '" + key + "' throws: " + e);
    }
  }

  private static UnaryOperator<Cell> amounts(UnaryOperator<Quantity> change) {
    return cell ->
        cell instanceof Cell.Amount(Quantity amount) ? new Cell.Amount(change.apply(amount)) : cell;
  }

  private static Quantity inOtherUnit(Quantity amount) {
    return Units.alike(amount.unit()).stream().skip(1).findFirst().map(amount::to).orElse(amount);
  }

  private static boolean same(List<Result> some, List<Result> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size())
            .allMatch(index -> same(some.get(index), others.get(index)));
  }

  private static boolean same(Result one, Result other) {
    if (one instanceof Result.Numeric first && other instanceof Result.Numeric second) {
      double expected = first.value().quantity().amount();
      return Math.abs(second.value().quantity().amount() - expected)
          <= SAME_RESULT * Math.abs(expected) + 1e-12;
    }
    return one.text().equals(other.text());
  }
}
