package org.gruntlab.method.importing;

import org.gruntlab.method.text.Text;

/** Thrown by a {@link TestReader} to tell the user where a file is wrong, and why. */
public final class UnreadableFileException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final transient Text reason;

  /** Refuses a file for a fault on a line, counted from 1; 0 stands for the file as a whole. */
  public UnreadableFileException(int line, Text reason) {
    super(line + ": " + reason.english());
    this.line = line;
    this.reason = reason;
  }

  /** The line of the fault. */
  public int line() {
    return line;
  }

  /** What is wrong there. */
  public Text reason() {
    return reason;
  }
}
