package org.gruntlab.cli;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.gruntlab.core.FileException;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the command line. */
@Command(name = "gruntlab", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT)
final class Gruntlab implements Callable<Integer> {
  static final Captions CAPTIONS = Captions.of(Gruntlab.class);

  private final Installation installation;
  private final Terminal terminal;

  Gruntlab(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  /** The spellings of {@code --lang}. */
  enum Code {
    EN,
    RU
  }

  @Option(names = "--lang", paramLabel = "en|ru", scope = ScopeType.INHERIT)
  void setLanguage(Code code) {
    if (code != null) {
      Locale.setDefault(Locale.of(code.name()));
    }
  }

  int execute(String... arguments) {
    CommandLine line =
        new CommandLine(this)
            .addSubcommand(new OpenCommand(installation, terminal))
            .addSubcommand(new ReportCommand(installation, terminal))
            .addSubcommand(new CalcCommand(installation, terminal))
            .addSubcommand(new CheckCommand(installation, terminal))
            .addSubcommand(new ImportCommand(installation, terminal))
            .addSubcommand(new ExportCommand(installation, terminal))
            .addSubcommand(new MethodsCommand(installation, terminal))
            .addSubcommand(new TemplateCommand(installation, terminal))
            .addSubcommand(new StyleCommand(terminal))
            .addSubcommand(new FormsCommand(installation, terminal))
            .addSubcommand(new PluginsCommand(terminal))
            .setResourceBundle(help())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
    String version = "Gruntlab " + FrameworkUtil.getBundle(Gruntlab.class).getVersion();
    line.getCommandSpec().version(version);
    line.getSubcommands().values().forEach(command -> command.getCommandSpec().version(version));
    int code = line.execute(arguments);
    terminal.out().flush();
    terminal.err().flush();
    return code;
  }

  @Override
  public Integer call() throws FileException, CoreException {
    return new OpenCommand(installation, terminal).call();
  }

  private int report(Exception failure) {
    if (failure instanceof FileException refused) {
      terminal.warn(refused.problem());
    } else {
      ILog.of(Gruntlab.class).error("A command failed", failure);
      terminal.warn(CAPTIONS.text("internal-error", Text.of(failure.toString())));
    }
    return Exit.FAILED;
  }

  private static ResourceBundle help() {
    return ResourceBundle.getBundle(
        "org.gruntlab.cli.help", Locale.getDefault(), Gruntlab.class.getClassLoader());
  }
}
