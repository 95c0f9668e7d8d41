package org.gruntlab.cli;

/** The exit codes. Wrong usage is picocli's 2. */
final class Exit {
  static final int DONE = 0;
  static final int FAILED = 1;

  private Exit() {}
}
