package org.gruntlab.cli;

import java.io.PrintWriter;
import java.util.regex.Pattern;
import org.gruntlab.method.text.Printable;

/** Where a command writes: its answer to {@code out}, and all else to {@code err}. */
record Terminal(PrintWriter out, PrintWriter err) {
  /** A file must not be able to move the cursor or recolour the screen. */
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

  void say(Printable words) {
    out.println(oneLine(words));
  }

  void warn(Printable words) {
    out.flush();
    err.println(oneLine(words));
    err.flush();
  }

  private static String oneLine(Printable words) {
    return CONTROLS.matcher(words.text().local()).replaceAll(" ");
  }
}
