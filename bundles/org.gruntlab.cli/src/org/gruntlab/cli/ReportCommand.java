package org.gruntlab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.FileException;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Borehole;
import org.gruntlab.report.Form;
import org.gruntlab.report.Format;
import org.gruntlab.report.Printer;
import org.gruntlab.report.Scope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Prints a form, as one document. */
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
    if (Format.of(file).filter(form::comesAs).isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          Gruntlab.CAPTIONS.local("not-a-report-name", Text.of(file.toString())));
    }
    return form.isOfTests() ? printTests() : printSite();
  }

  private int printTests() throws FileException {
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

  private int printSite() throws FileException {
    Batch batch = selection.site(installation);
    Selection.Picked all = selection.pick(installation, batch);
    // A log shows no results, so a test that has none is no fault of it.
    Selection.Picked picked =
        form == Form.LOG ? new Selection.Picked(List.of(), all.notes(), all.failures()) : all;
    picked.complain(terminal);
    Scope scope = Scope.of(wanted(batch, all), batch::evaluate);
    Printer printer = Printer.of(scope, form);
    if (printer.isEmpty()) {
      terminal.warn(
          selection.isNarrowed() && scope.boreholes().isEmpty() && scope.tests().isEmpty()
              ? Gruntlab.CAPTIONS.text("nothing-selected", selection.names())
              : selection.names().plus(": ", form.nothing()));
      return Exit.FAILED;
    }
    printer.write(file, new NullProgressMonitor());
    terminal.say(Gruntlab.CAPTIONS.text("written", Text.of(file.toString())));
    return picked.exitCode();
  }

  /** The largest objects that the options leave whole. */
  private List<? extends EObject> wanted(Batch batch, Selection.Picked picked) {
    if (!selection.isNarrowed()) {
      return batch.projects();
    }
    if (selection.picksTests()) {
      return picked.items().stream().map(item -> item.evaluation().test()).toList();
    }
    List<Borehole> boreholes =
        batch.projects().stream()
            .flatMap(project -> project.getBoreholes().stream())
            .filter(selection::admits)
            .toList();
    return selection.picksSamples()
        ? boreholes.stream()
            .flatMap(borehole -> borehole.getSamples().stream())
            .filter(selection::admits)
            .toList()
        : boreholes;
  }
}
