package org.gruntlab.cli;

import java.util.concurrent.Callable;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.plugins.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints results and findings. */
@Command(name = "calc")
final class CalcCommand implements Callable<Integer> {
  private final Installation installation;
  private final Terminal terminal;

  @Mixin private Selection selection;

  @Option(names = "--json")
  private boolean json;

  @Option(names = "--explain")
  private boolean explain;

  CalcCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Selection.Picked picked = selection.pick(installation);
    for (Batch.Item item : picked.items()) {
      if (json) {
        terminal.out().println(TestJson.of(item, explain));
      } else {
        TestText.of(item, explain).forEach(terminal::say);
      }
    }
    picked.complain(terminal);
    if (picked.items().isEmpty() && picked.failures().isEmpty()) {
      terminal.warn(selection.nothing());
    }
    return picked.exitCode();
  }
}
