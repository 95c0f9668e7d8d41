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

/** One test's results and findings, as lines for a person. */
final class TestText {
  private static final Text INDENT = Text.of("  ");

  private TestText() {}

  static List<Text> of(Batch.Item item, boolean explain) {
    Evaluation evaluation = item.evaluation();
    Outcome outcome = evaluation.outcome();
    if (outcome.results().isEmpty()) {
      return List.of();
    }
    List<Text> body = new ArrayList<>();
    outcome.results().forEach(result -> body.add(result(evaluation, result)));
    List<Finding> faults = evaluation.faults();
    outcome.findings().stream()
        .filter(finding -> !faults.contains(finding))
        .forEach(finding -> body.add(item.problem(finding).text()));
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
    lines.add(evaluation.text().plus(" ", Text.of("(" + item.source() + ")")));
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
