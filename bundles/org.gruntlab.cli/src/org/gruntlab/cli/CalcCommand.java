package org.gruntlab.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.site.Characteristic;
import org.gruntlab.site.ElementStatistics;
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

  @Option(names = "--elements")
  private boolean elements;

  CalcCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException {
    return elements ? printElements() : printTests();
  }

  private int printElements() throws FileException {
    Batch site = selection.site(installation);
    Selection.Picked picked = selection.pickSome(installation, site);
    List<Characteristic> characteristics =
        ElementStatistics.around(
                picked.items().stream().map(item -> item.evaluation().test()).toList(),
                site::evaluate)
            .stream()
            .flatMap(element -> element.characteristics().stream())
            .toList();
    for (Characteristic characteristic : characteristics) {
      if (json) {
        terminal.out().println(TestJson.of(characteristic, explain));
      } else {
        TestText.of(characteristic, explain).forEach(terminal::say);
      }
    }
    picked.complain(terminal);
    if (characteristics.isEmpty() && picked.failures().isEmpty()) {
      terminal.warn(Gruntlab.CAPTIONS.text("no-element-tests", selection.names()));
      return Exit.FAILED;
    }
    return picked.exitCode();
  }

  private int printTests() {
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
