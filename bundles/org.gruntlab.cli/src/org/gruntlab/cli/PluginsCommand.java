package org.gruntlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gruntlab.core.FileException;
import org.gruntlab.core.plugins.Dropins;
import org.gruntlab.method.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists, installs and removes plugins. */
@Command(name = "plugins")
final class PluginsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--install", paramLabel = "JAR", descriptionKey = "plugins.install")
  private List<Path> toInstall = new ArrayList<>();

  @Option(names = "--remove", paramLabel = "ID", descriptionKey = "plugins.remove")
  private List<String> toRemove = new ArrayList<>();

  PluginsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException {
    for (String id : toRemove) {
      terminal.say(Dropins.remove(id));
    }
    for (Path jar : toInstall) {
      terminal.say(Dropins.install(jar));
    }
    if (toRemove.isEmpty() && toInstall.isEmpty()) {
      list();
    }
    return Exit.DONE;
  }

  private void list() {
    List<Dropins.Entry> entries = Dropins.list();
    if (entries.isEmpty()) {
      terminal.say(Dropins.none());
    }
    for (Dropins.Entry entry : entries) {
      terminal.say(entry);
      terminal.say(Text.of("  " + entry.file()));
      entry.faults().forEach(fault -> terminal.say(Text.EMPTY.plus("  ", fault)));
    }
  }
}
