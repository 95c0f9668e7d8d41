package org.gruntlab.core;

import java.nio.file.Path;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/**
 * Something to say about a file.
 *
 * @param line counted from 1; 0 for the file as a whole
 */
public record Problem(Path file, int line, Finding finding) implements Printable {
  public static Problem error(Path file, int line, Text cause) {
    return new Problem(file, line, Finding.error("", cause));
  }

  /** Such as {@code a.csv:7: error: …}, which editors and terminals know how to follow. */
  @Override
  public Text text() {
    String clause = finding.clause().isEmpty() ? "" : " [" + finding.clause() + "]";
    return Text.of(file + (line > 0 ? ":" + line : ""))
        .plus(": ", finding.severity())
        .plus(clause + ": ", finding.message());
  }
}
