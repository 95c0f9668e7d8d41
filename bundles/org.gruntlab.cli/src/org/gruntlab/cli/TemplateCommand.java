package org.gruntlab.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.gruntlab.core.FileException;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.evaluate.Evaluator;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.store.AtomicFile;
import org.gruntlab.io.sheet.BlankSheet;
import org.gruntlab.method.text.Language;
import org.gruntlab.report.Format;
import org.gruntlab.report.Printer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a method's blank sheet. */
@Command(name = "template")
final class TemplateCommand implements Callable<Integer> {
  private final Installation installation;
  private final Terminal terminal;

  @Parameters(paramLabel = "METHOD", descriptionKey = "template.method")
  private String name;

  @Option(names = "--out", paramLabel = "FILE", descriptionKey = "template.out")
  private Optional<Path> file;

  TemplateCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException {
    Optional<InstalledMethod> method = installation.methods().named(name);
    if (method.isEmpty()) {
      terminal.warn(installation.methods().unknown(name));
      return Exit.FAILED;
    }
    if (file.flatMap(Format::of).isPresent()) {
      Evaluation empty =
          new Evaluator(installation.methods()).evaluate(Models.test(method.get().id(), ""));
      Printer.blank(List.of(empty)).write(file.get(), new NullProgressMonitor());
      return Exit.DONE;
    }
    String sheet = BlankSheet.write(method.get().declaration(), Language.current());
    if (file.isEmpty()) {
      terminal.out().print(sheet);
    } else {
      save(sheet, file.get());
    }
    return Exit.DONE;
  }

  /** A sheet that is there already may hold readings. */
  private static void save(String sheet, Path target) throws FileException {
    if (Files.isRegularFile(target) && target.toFile().length() > 0) {
      throw new FileException(target, 0, Gruntlab.CAPTIONS.text("would-overwrite"));
    }
    // Excel takes a file for UTF-8 only by its byte-order mark.
    String mark = Language.current() == Language.RUSSIAN ? "\uFEFF" : "";
    AtomicFile.write(
        target, stream -> stream.write((mark + sheet).getBytes(StandardCharsets.UTF_8)));
  }
}
