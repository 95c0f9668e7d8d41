package org.gruntlab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.gruntlab.core.FileException;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.method.text.Text;
import org.gruntlab.report.Form;
import org.gruntlab.report.Format;
import org.gruntlab.report.Printer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Prints the tests that gave a result, as one document. */
@Command(name = "report")
final class ReportCommand implements Callable<Integer> {
  private final Installation installation;
  private final Terminal terminal;

  @Spec private CommandSpec spec;
  @Mixin private Selection selection;

  @Option(names = "--out", paramLabel = "FILE", required = true, descriptionKey = "report.out")
  private Path file;

  @Option(names = "--form", paramLabel = "NAME", defaultValue = "journal")
  private Form form;

  ReportCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException {
    if (Format.of(file).isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          Gruntlab.CAPTIONS.local("not-a-report-name", Text.of(file.toString())));
    }
    Selection.Picked picked = selection.pick(installation);
    picked.complain(terminal);
    List<Evaluation> tests = picked.withResults();
    if (tests.isEmpty()) {
      if (picked.exitCode() == Exit.DONE) {
        terminal.warn(selection.nothing());
      }
      return Exit.FAILED;
    }
    Printer.of(tests, form).write(file, new NullProgressMonitor());
    terminal.say(
        Gruntlab.CAPTIONS.text("printed", Text.of(file.toString()), Text.of(tests.size())));
    return picked.exitCode();
  }
}
