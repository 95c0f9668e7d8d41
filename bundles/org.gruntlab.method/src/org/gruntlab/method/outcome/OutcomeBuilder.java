package org.gruntlab.method.outcome;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/** Takes what a method computes. */
public final class OutcomeBuilder {
  static final Captions CAPTIONS = Captions.of(OutcomeBuilder.class);

  private final Declaration declaration;
  private final Sheet sheet;
  private final Map<String, Result> results = new HashMap<>();
  private final List<DerivedTable> tables = new ArrayList<>();
  private final List<Plot> plots = new ArrayList<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Map<String, Verdict.State> states = new HashMap<>();

  /** Made by {@link org.gruntlab.method.Method#run} for each run. */
  public OutcomeBuilder(Declaration declaration, Sheet sheet) {
    this.declaration = declaration;
    this.sheet = sheet;
  }

  /** Gives a numeric result; it is converted to the declared unit. */
  public void result(Output.Numeric output, Value value) {
    put(new Result.Numeric(output, value.as(output.symbol(), output.unit())));
  }

  /**
   * Gives a result in words.
   *
   * @param code the same in every language; a linked choice field reads it
   * @param grounds the comparisons that decided it
   */
  public void result(Output.Verbal output, String code, Text words, List<Ground> grounds) {
    put(new Result.Verbal(output, code, words, List.copyOf(grounds)));
  }

  /** Adds a derived table, which the editor shows and a journal can print. */
  public void add(DerivedTable table) {
    tables.add(table);
  }

  /** Adds a graph, for the screen and for paper. */
  public void add(Plot plot) {
    plots.add(plot);
  }

  /** Adds a finding. The same one twice counts once. */
  public void add(Finding finding) {
    findings.add(finding);
  }

  /**
   * Records one demand of a rule. A rule is kept when all its recorded demands hold, and not
   * checked when none was recorded. A rule that does not apply to the sheet is ignored.
   *
   * @param breach what is wrong, with the measured value and the limit
   */
  public void check(Rule rule, boolean holds, Address place, Supplier<Text> breach) {
    if (declaration.rules().stream()
        .noneMatch(declared -> declared.clause().equals(rule.clause()))) {
      throw new IllegalArgumentException("Undeclared rule " + rule.clause());
    }
    if (!rule.applies().holdsFor(sheet)) {
      return;
    }
    if (holds) {
      states.putIfAbsent(rule.clause(), Verdict.State.KEPT);
    } else {
      states.put(rule.clause(), Verdict.State.BROKEN);
      add(Finding.warning(rule.clause(), breach.get()).at(place));
    }
  }

  /** Starts the checks of a rule's numeric limits, worded alike in all methods. */
  public RuleCheck rule(Rule rule) {
    return new RuleCheck(this, rule);
  }

  /**
   * Runs a part of the work. If it is refused, the reason becomes an error and the rest goes on.
   */
  public void attempt(Runnable work) {
    attemptTo(
        () -> {
          work.run();
          return true;
        });
  }

  /** Like {@link #attempt}, for a part that gives something. */
  public <T> Optional<T> attemptTo(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Refusal refusal) {
      add(refusal.finding());
    } catch (ArithmeticException e) {
      add(Finding.error("", CAPTIONS.text("not-finite")));
    }
    return Optional.empty();
  }

  /** What has been given so far, with a verdict on each rule that applies. */
  public Outcome build() {
    List<Result> ordered =
        declaration.results().stream()
            .map(output -> results.get(output.key()))
            .filter(Objects::nonNull)
            .toList();
    List<Verdict> verdicts =
        declaration.rules().stream()
            .filter(rule -> rule.applies().holdsFor(sheet))
            .map(
                rule ->
                    new Verdict(
                        rule, states.getOrDefault(rule.clause(), Verdict.State.NOT_CHECKED)))
            .toList();
    return new Outcome(ordered, List.copyOf(tables), List.copyOf(plots), List.of(), verdicts)
        .with(List.copyOf(findings));
  }

  private void put(Result result) {
    if (!declaration.results().contains(result.output())) {
      throw new IllegalArgumentException("Undeclared result " + result.output().key());
    }
    results.put(result.output().key(), result);
  }
}
