package org.gruntlab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.Account;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.core.store.Recovery;
import org.gruntlab.method.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Creates or extends a project: with all of the inputs, or with none. */
@Command(name = "import")
final class ImportCommand implements Callable<Integer> {
  private final Installation installation;
  private final Terminal terminal;

  @Parameters(paramLabel = "INPUT", arity = "1..*", descriptionKey = "inputs")
  private List<Path> inputs;

  @Mixin private TableOptions tables;

  @Option(names = "--into", paramLabel = "PROJECT", required = true)
  private Path file;

  ImportCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException {
    if (!ProjectFile.isProject(file)) {
      throw new FileException(
          file, 0, Gruntlab.CAPTIONS.text("not-a-project-name", Text.of(ProjectFile.EXTENSION)));
    }
    List<Import> imports = tables.reading(installation, inputs).readAll(inputs);
    OpenProject open = OpenProject.claim(file, installation.methods());
    Account account;
    try {
      account = open.importAll(imports);
      if (open.isDirty()) {
        open.saveAs(file);
      }
    } finally {
      open.release();
    }
    Recovery.pending(file).ifPresent(terminal::warn);
    account.notes().forEach(terminal::warn);
    account
        .updated()
        .forEach(test -> terminal.say(Gruntlab.CAPTIONS.text("updated", open.evaluate(test))));
    terminal.say(Text.of(file.toString()).plus(": ", account));
    return Exit.DONE;
  }
}
