package org.gruntlab.methods.soil.compression;

import java.util.stream.Collectors;
import org.gruntlab.methods.soil.consolidation.Consolidation;
import org.gruntlab.methods.soil.oedometer.Oedometer;
import org.gruntlab.methods.soil.suffusion.Suffusion;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;

/** Sheets for the tests of compression, written with semicolons between their lines. */
public final class Sheets {
  public static final Bench BENCH = Bench.of(new Oedometer(), new Consolidation(), new Suffusion());

  private Sheets() {}

  /** An empty line and {@code table,NAME} in the readings begin a further table. */
  public static String sheet(String method, String fields, String readings) {
    return ("method," + method + ";" + fields + ";;table,readings;" + readings).replace(';', '\n');
  }

  /** A real file's lines of data under another heading, with commas between the cells. */
  public static String real(String name, int headingLines, String heading) {
    return Folders.read(Folders.realData(name))
        .lines()
        .skip(headingLines)
        .map(line -> line.strip().replace('\t', ','))
        .collect(Collectors.joining(";", heading + ";", ""));
  }

  /** The state is spelled as in JSON. */
  public static void assertRule(Checked test, String clause, String state) {
    switch (state) {
      case "kept" -> test.assertKept(clause);
      case "broken" -> test.assertBroken(clause);
      case "not-checked" -> test.assertNotChecked(clause);
      default -> throw new IllegalArgumentException(state);
    }
  }

  /** A demo with the calibration of its apparatus. */
  public static Checked demo(String name) {
    return BENCH.run(Folders.demo("calibration-oedometer.csv"), Folders.demo(name)).stream()
        .filter(test -> !test.evaluation().declaration().id().equals("calibration"))
        .findFirst()
        .orElseThrow();
  }
}
