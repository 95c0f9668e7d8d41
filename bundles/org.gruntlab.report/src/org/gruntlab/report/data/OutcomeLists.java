package org.gruntlab.report.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.outcome.Verdict;
import org.gruntlab.method.text.Text;

/** A test's results, formulas and findings, as rows. */
record OutcomeLists(Evaluation test) {
  /** A trace through thousands of readings would bury the note; the tables hold those values. */
  private static final int MOST_STEPS_OF_A_FORMULA = 12;

  private static final int MOST_INPUTS = 24;

  List<Part> results() {
    return test.outcome().results().stream().map(this::result).toList();
  }

  List<Part> findings() {
    return test.outcome().findings().stream().map(OutcomeLists::finding).toList();
  }

  static Part finding(Finding finding) {
    return Part.of(
        "severity",
        finding.severity().text().russian(),
        "clause",
        finding.clause(),
        "message",
        finding.message().russian());
  }

  /** A number stays on one line with its unit. */
  static String value(Result result) {
    return result.textWithUnit().russian().replaceAll("(?<=\\d) ", "\u00A0");
  }

  /** The symbols and clauses of the {@link #departures}, by their kind, as HTML. */
  String departuresInBrief() {
    return departures().stream()
        .collect(
            Collectors.groupingBy(
                line -> line.text("basis"),
                LinkedHashMap::new,
                Collectors.mapping(
                    line ->
                        line.text("formula").contains(" = ")
                            ? line.text("formula").split(" = ")[0]
                            : line.text("formula"),
                    Collectors.toCollection(LinkedHashSet::new))))
        .entrySet()
        .stream()
        .map(kind -> Html.plain(kind.getKey()) + ": " + String.join("; ", kind.getValue()))
        .collect(Collectors.joining(". "));
  }

  /** The clauses kept, broken and not checked, a line for each. */
  List<Part> rules() {
    return Stream.of(Verdict.State.values())
        .map(
            state ->
                Part.of(
                    "state",
                    Part.caption("rules." + state.id()),
                    "clauses",
                    test.outcome().rules().stream()
                        .filter(verdict -> verdict.state() == state)
                        .map(verdict -> verdict.rule().clause())
                        .collect(Collectors.joining("; "))))
        .filter(line -> !line.text("clauses").isEmpty())
        .toList();
  }

  /** Each formula with the numbers put in, then the grounds of each verdict. */
  List<Part> steps() {
    List<Part> rows = new ArrayList<>();
    Map<Formula, Integer> uses = new HashMap<>();
    for (Value step : Trace.steps(test.outcome().results())) {
      Formula formula = Trace.formula(step);
      int use = uses.merge(formula, 1, Integer::sum);
      if (use <= MOST_STEPS_OF_A_FORMULA) {
        rows.add(line(formula.clause(), formula.basis(), Trace.equation(step), step.inputs()));
      } else if (use == MOST_STEPS_OF_A_FORMULA + 1) {
        rows.add(
            line(
                formula.clause(),
                formula.basis(),
                Part.CAPTIONS.text("and-so-on", Text.of(formula.symbol())),
                List.of()));
      }
    }
    grounds()
        .forEach(
            ground ->
                rows.add(
                    line(ground.clause(), ground.basis(), ground.statement(), ground.values())));
    return rows;
  }

  /** The formulas behind the results that are not plainly the source's own. */
  List<Part> departures() {
    Stream<Part> formulas =
        Trace.steps(test.outcome().results()).stream()
            .map(Trace::formula)
            .distinct()
            .filter(formula -> formula.basis() != Basis.READ)
            .map(
                formula ->
                    line(
                        formula.clause(),
                        formula.basis(),
                        Text.of(formula.symbol()).plus(" = ", formula.expression()),
                        List.of()));
    Stream<Part> grounds =
        grounds()
            .filter(ground -> ground.basis() != Basis.READ)
            .map(ground -> line(ground.clause(), ground.basis(), ground.statement(), List.of()));
    return Stream.concat(formulas, grounds).toList();
  }

  private Stream<Ground> grounds() {
    return test.outcome().results().stream()
        .filter(Result.Verbal.class::isInstance)
        .flatMap(result -> ((Result.Verbal) result).grounds().stream())
        .distinct();
  }

  private Part result(Result result) {
    String caption = Html.marked(result.output().caption().russian());
    if (!(result.output() instanceof Output.Numeric output)) {
      return Part.of("caption", caption, "words", result.text().russian());
    }
    return Part.of(
        "caption",
        caption,
        "symbol",
        Html.marked(output.symbol()),
        "value",
        value(result),
        "reported",
        test.reported(output).map(own -> own.text().russian()).orElse(""));
  }

  private static Part line(String clause, Basis basis, Text statement, List<Value> inputs) {
    String numbers =
        Trace.substitution(inputs.subList(0, Math.min(MOST_INPUTS, inputs.size()))).russian()
            + (inputs.size() > MOST_INPUTS ? "; …" : "");
    return Part.of(
        "clause",
        clause,
        "formula",
        Html.marked(statement.russian()),
        "numbers",
        Html.marked(numbers),
        "basis",
        basis == Basis.READ ? "" : basis.text().russian());
  }
}
