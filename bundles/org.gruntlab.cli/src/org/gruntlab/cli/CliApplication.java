package org.gruntlab.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.gruntlab.core.plugins.Faults;
import org.gruntlab.core.plugins.Installation;

/** The application that the start script runs. */
public final class CliApplication implements IApplication {
  @Override
  public Integer start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Terminal terminal = new Terminal(utf8(System.out), utf8(System.err));
    // What a plugin or a library prints must not get into the JSON.
    System.setOut(System.err);
    Faults.listen(terminal::warn);
    return new Gruntlab(Installation.load(), terminal).execute(arguments);
  }

  @Override
  public void stop() {
    // Commands run to their end.
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(stream, false, StandardCharsets.UTF_8);
  }
}
