package org.gruntlab.core.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.gruntlab.core.UserFolder;

/** Another program: a JVM of its own, which works on a project and can be killed. */
final class Child implements AutoCloseable {
  private static final int PATIENCE_MINUTES = 3;

  private final Process process;
  private final BufferedReader output;

  Child(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    output = process.inputReader(StandardCharsets.UTF_8);
    // Only so that a fault ends the test; nothing is timed.
    process
        .onExit()
        .orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES)
        .exceptionally(late -> process.destroyForcibly());
  }

  /** The command that runs {@link ChildMain} on the tests' own class path. */
  static List<String> command(String... arguments) {
    return command(List.of("-Xmx512m", "-cp", System.getProperty("java.class.path")), arguments);
  }

  static List<String> command(List<String> options, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-Dstdout.encoding=UTF-8",
                "-D" + UserFolder.PROPERTY + "=" + UserFolder.path()));
    command.addAll(options);
    command.add(ChildMain.class.getName());
    command.addAll(List.of(arguments));
    return command;
  }

  /** Waits for a line, passing over the notices of the JVM. */
  void await(String wanted) throws IOException {
    StringBuilder before = new StringBuilder();
    for (String line = output.readLine(); !wanted.equals(line); line = output.readLine()) {
      assertNotNull(line, before::toString);
      before.append(line).append('\n');
    }
  }

  /** Waits for its end, and gives what it has printed since. */
  List<String> rest() {
    List<String> lines = output.lines().toList();
    process.onExit().join();
    return lines;
  }

  long pid() {
    return process.pid();
  }

  /** As {@code kill -9} does. */
  void kill() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }

  @Override
  public void close() throws IOException {
    kill();
    output.close();
    process.getOutputStream().close();
  }
}
