package org.gruntlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.Reading;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.io.export.Export;
import org.gruntlab.method.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a project, or the one that some files would make, in another form. */
@Command(name = "export")
final class ExportCommand implements Callable<Integer> {
  private final Installation installation;
  private final Terminal terminal;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INPUT", arity = "1..*", descriptionKey = "inputs")
  private List<Path> inputs;

  @Option(names = "--out", paramLabel = "FILE", required = true, descriptionKey = "export.out")
  private Path target;

  @Option(names = "--utf8")
  private boolean utf8;

  @Mixin private TableOptions tables;

  ExportCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException {
    Export form =
        Export.of(target)
            .orElseThrow(
                () ->
                    new ParameterException(
                        spec.commandLine(),
                        Gruntlab.CAPTIONS.local("not-an-export-name", Text.of(target.toString()))));
    Reading reading = tables.reading(installation, inputs);
    refuseToOverwrite(reading);
    Optional<Path> project = inputs.stream().filter(ProjectFile::isProject).findFirst();
    OpenProject open =
        project.isPresent()
            ? OpenProject.read(project.get(), installation.methods())
            : new OpenProject(Models.project(), installation.methods());
    List<Path> others =
        inputs.stream().filter(input -> !project.equals(Optional.of(input))).toList();
    if (!others.isEmpty()) {
      open.importAll(reading.readAll(others)).notes().forEach(terminal::warn);
    }
    (utf8 && form == Export.AGS ? Export.AGS_UTF8 : form)
        .write(open, target)
        .forEach(terminal::warn);
    terminal.say(
        Gruntlab.CAPTIONS.text(
            "exported",
            Text.of(target.toString()),
            Text.of(Projects.tests(open.project()).size())));
    return Exit.DONE;
  }

  private void refuseToOverwrite(Reading reading) throws FileException {
    for (Path input : inputs) {
      for (Path file : reading.expand(input)) {
        try {
          if (Files.exists(target) && Files.isSameFile(file, target)) {
            throw new FileException(target, 0, Gruntlab.CAPTIONS.text("is-an-input"));
          }
        } catch (IOException e) {
          throw FileException.of(file, e);
        }
      }
    }
  }
}
