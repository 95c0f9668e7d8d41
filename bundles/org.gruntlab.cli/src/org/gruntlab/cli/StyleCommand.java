package org.gruntlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.method.text.Text;
import org.gruntlab.report.HouseStyle;
import org.gruntlab.report.Logo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Shows the house style, after changing what the options name. An empty value removes it. */
@Command(name = "style")
final class StyleCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec private CommandSpec spec;

  @Option(names = "--organisation", paramLabel = "TEXT")
  private Optional<String> organisation = Optional.empty();

  @Option(names = "--accreditation", paramLabel = "TEXT")
  private Optional<String> accreditation = Optional.empty();

  @Option(names = "--logo", paramLabel = "FILE")
  private Optional<String> logo = Optional.empty();

  @Option(names = "--signatory", paramLabel = "ROLE=NAME")
  private List<String> signatories = new ArrayList<>();

  StyleCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException {
    HouseStyle style = HouseStyle.load();
    if (Stream.of(organisation, accreditation, logo).anyMatch(Optional::isPresent)
        || !signatories.isEmpty()) {
      style =
          new HouseStyle(
              organisation.orElse(style.organisation()),
              accreditation.orElse(style.accreditation()),
              logo.isPresent() ? read(logo.get()) : style.logo(),
              signatories.isEmpty()
                  ? style.signatories()
                  : signatories.stream()
                      .filter(words -> !words.isBlank())
                      .map(this::signatory)
                      .toList());
      style.save();
    }
    say("style.file", HouseStyle.file().toString());
    say("style.organisation", style.organisation());
    say("style.accreditation", style.accreditation());
    say(style.logo().isPresent() ? "style.logo" : "style.no-logo", "");
    style.signatories().forEach(one -> say("style.signatory", one.role() + "=" + one.name()));
    return Exit.DONE;
  }

  private void say(String caption, String value) {
    terminal.say(Gruntlab.CAPTIONS.text(caption, Text.of(value)));
  }

  private static Optional<Logo> read(String file) throws FileException {
    return file.isEmpty() ? Optional.empty() : Optional.of(Logo.read(Path.of(file)));
  }

  private HouseStyle.Signatory signatory(String words) {
    String[] parts = words.split("=", 2);
    if (parts.length < 2) {
      throw new ParameterException(
          spec.commandLine(), Gruntlab.CAPTIONS.local("not-a-signatory", Text.of(words)));
    }
    return new HouseStyle.Signatory(parts[0].strip(), parts[1].strip());
  }
}
