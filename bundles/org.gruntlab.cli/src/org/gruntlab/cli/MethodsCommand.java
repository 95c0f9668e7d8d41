package org.gruntlab.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the installed methods. */
@Command(name = "methods")
final class MethodsCommand implements Callable<Integer> {
  private final Installation installation;
  private final Terminal terminal;

  @Option(names = "--json")
  private boolean json;

  MethodsCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<InstalledMethod> methods = installation.methods().all();
    int width = methods.stream().mapToInt(method -> method.id().length()).max().orElse(1);
    for (InstalledMethod method : methods) {
      Declaration declaration = method.declaration();
      if (json) {
        terminal.out().println(MethodJson.of(declaration));
      } else {
        terminal.say(
            Text.of(("%-" + width + "s").formatted(method.id()))
                .plus("  ", declaration.name())
                .plus(" — ", declaration.standard()));
      }
    }
    return Exit.DONE;
  }
}
