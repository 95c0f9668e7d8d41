package org.gruntlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gruntlab.core.FileException;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.method.text.Text;
import org.gruntlab.report.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Lists the templates of the forms, or copies some for a bureau to edit. */
@Command(name = "forms")
final class FormsCommand implements Callable<Integer> {
  private final Installation installation;
  private final Terminal terminal;

  @Spec private CommandSpec spec;

  @Option(names = "--copy", paramLabel = "NAME", arity = "1..*", descriptionKey = "forms.copy")
  private List<String> names = new ArrayList<>();

  FormsCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException {
    List<Template> all = Template.all(installation.methods());
    if (names.isEmpty()) {
      all.forEach(
          template ->
              terminal.say(
                  Text.of(
                      template.name()
                          + template.replacement().map(file -> "  " + file).orElse(""))));
    }
    for (Template template : names.stream().map(name -> named(all, name)).toList()) {
      terminal.say(Text.of(template.copy().toString()));
    }
    return Exit.DONE;
  }

  private Template named(List<Template> all, String name) {
    return all.stream()
        .filter(template -> template.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new ParameterException(
                    spec.commandLine(),
                    Gruntlab.CAPTIONS.local("unknown-template", Text.of(name))));
  }
}
