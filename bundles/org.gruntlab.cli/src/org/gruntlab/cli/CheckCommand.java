package org.gruntlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints findings alone, each at its line, and fails on a warning. */
@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
  private final Installation installation;
  private final Terminal terminal;

  @Mixin private Selection selection;

  CheckCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Selection.Picked picked = selection.pick(installation);
    List<Problem> problems = new ArrayList<>(picked.notes());
    for (Batch.Item item : picked.items()) {
      item.evaluation()
          .outcome()
          .findings()
          .forEach(finding -> problems.add(located(item, finding)));
    }
    problems.forEach(terminal::say);
    picked.failures().forEach(terminal::warn);
    long errors = count(problems, Severity.ERROR) + picked.failures().size();
    long warnings = count(problems, Severity.WARNING);
    terminal.say(
        Gruntlab.CAPTIONS.text(
            "checked", Text.of(picked.items().size()), Text.of(errors), Text.of(warnings)));
    return errors + warnings == 0 ? Exit.DONE : Exit.FAILED;
  }

  /** A project has no lines, so there the test is named. */
  private static Problem located(Batch.Item item, Finding finding) {
    Problem problem = item.problem(finding);
    return problem.line() > 0
        ? problem
        : item.problem(
            new Finding(
                finding.severity(),
                finding.clause(),
                item.evaluation().text().plus(". ", finding.message()),
                finding.place()));
  }

  private static long count(List<Problem> problems, Severity severity) {
    return problems.stream().filter(problem -> problem.finding().severity() == severity).count();
  }
}
