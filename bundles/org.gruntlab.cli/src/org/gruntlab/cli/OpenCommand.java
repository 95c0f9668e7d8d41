package org.gruntlab.cli;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.gruntlab.core.Desktop;
import org.gruntlab.core.FileException;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.method.text.Text;
import org.gruntlab.report.Form;
import org.gruntlab.report.Printer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Opens the workbench or, where there is no display, shows on paper what it would have shown. */
@Command(name = "open")
final class OpenCommand implements Callable<Integer> {
  private static final Path DEMO_JOURNALS = Path.of("demo-journals.pdf");

  private final Installation installation;
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", arity = "0..1", descriptionKey = "open.file")
  private Optional<Path> file = Optional.empty();

  OpenCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException, CoreException {
    if (file.isPresent() && !Files.exists(file.get())) {
      throw FileException.of(file.get(), new NoSuchFileException(file.get().toString()));
    }
    if (desktop().open(file)) {
      return Exit.DONE;
    }
    terminal.warn(Gruntlab.CAPTIONS.text("no-display"));
    Selection.Picked picked =
        Selection.of(file.orElseGet(Installation::demoFolder)).pick(installation);
    picked.items().forEach(item -> TestText.of(item, false).forEach(terminal::say));
    picked.complain(terminal);
    if (file.isEmpty()) {
      Printer.of(picked.withResults(), Form.JOURNAL)
          .write(DEMO_JOURNALS, new NullProgressMonitor());
      terminal.say(
          Gruntlab.CAPTIONS.text(
              "printed", Text.of(DEMO_JOURNALS.toString()), Text.of(picked.withResults().size())));
    }
    return picked.exitCode();
  }

  private static Desktop desktop() throws CoreException {
    IExtension application = Platform.getExtensionRegistry().getExtension(Desktop.APPLICATION);
    return application == null
        ? file -> false
        : (Desktop) application.getConfigurationElements()[0].createExecutableExtension("run");
  }
}
