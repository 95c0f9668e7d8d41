package org.gruntlab.benchmark;

import java.util.Arrays;
import java.util.Locale;
import org.gruntlab.core.FileException;

/** Times a piece of work, and prints a line of the table. */
final class Stopwatch {
  private Stopwatch() {}

  interface Work {
    void run() throws FileException;
  }

  /** The median of some runs, after others that are not counted. */
  static void time(String name, int warmUps, int runs, Work work) throws FileException {
    double[] millis = new double[runs];
    for (int run = -warmUps; run < runs; run++) {
      long start = System.nanoTime();
      work.run();
      if (run >= 0) {
        millis[run] = (System.nanoTime() - start) / 1e6;
      }
    }
    Arrays.sort(millis);
    print(name, millis[runs / 2]);
  }

  static void print(String name, double millis) {
    System.out.printf(Locale.ROOT, "%-60s %8.0f ms%n", name, millis);
  }
}
