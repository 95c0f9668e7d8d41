package org.gruntlab.cli;

import java.util.ArrayList;
import java.util.List;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.outcome.Verdict;
import org.gruntlab.method.text.Text;
import org.gruntlab.site.Characteristic;

/** One test's results and findings, as lines for a person. */
final class TestText {
  private static final Text INDENT = Text.of("  ");

  private TestText() {}

  static List<Text> of(Batch.Item item, boolean explain) {
    Evaluation evaluation = item.evaluation();
    if (evaluation.outcome().results().isEmpty()) {
      return List.of();
    }
    List<Finding> faults = evaluation.faults();
    return lines(
        evaluation.text().plus(" ", Text.of("(" + item.source() + ")")),
        evaluation,
        evaluation.outcome().findings().stream()
            .filter(finding -> !faults.contains(finding))
            .map(finding -> item.problem(finding).text())
            .toList(),
        explain);
  }

  static List<Text> of(Characteristic characteristic, boolean explain) {
    Evaluation evaluation = characteristic.evaluation();
    return lines(
        Gruntlab.CAPTIONS.text(
            "of-element", Text.of(characteristic.element().getName()), characteristic),
        evaluation,
        evaluation.outcome().findings().stream()
            .map(finding -> finding.severity().text().plus(": ", finding.message()))
            .toList(),
        explain);
  }

  private static List<Text> lines(
      Text title, Evaluation evaluation, List<Text> findings, boolean explain) {
    Outcome outcome = evaluation.outcome();
    List<Text> body = new ArrayList<>();
    outcome.results().forEach(result -> body.add(result(evaluation, result)));
    body.addAll(findings);
    if (!outcome.rules().isEmpty()) {
      body.add(
          Gruntlab.CAPTIONS.text(
              "rules",
              count(outcome, Verdict.State.KEPT),
              count(outcome, Verdict.State.BROKEN),
              count(outcome, Verdict.State.NOT_CHECKED)));
    }
    if (explain) {
      body.add(Gruntlab.CAPTIONS.text("trace"));
      Trace.lines(outcome.results()).forEach(line -> body.add(INDENT.plus("", line)));
    }
    List<Text> lines = new ArrayList<>();
    lines.add(title);
    body.forEach(line -> lines.add(INDENT.plus("", line)));
    lines.add(Text.EMPTY);
    return lines;
  }

  private static Text result(Evaluation evaluation, Result result) {
    if (!(result instanceof Result.Numeric(Output.Numeric output, Value value))) {
      return result.output().caption().plus(": ", result);
    }
    Text line =
        output.caption().plus(" ", Text.of(output.symbol())).plus(" = ", result.textWithUnit());
    return evaluation
        .reported(output)
        .map(own -> line.plus(" ", Gruntlab.CAPTIONS.text("reported", own)))
        .orElse(line);
  }

  private static Text count(Outcome outcome, Verdict.State state) {
    return Text.of(outcome.rules().stream().filter(verdict -> verdict.state() == state).count());
  }
}
