package org.gruntlab.methods.frozen;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gruntlab.methods.frozen.adfreeze.FreezingShear;
import org.gruntlab.methods.frozen.ball.BallStamp;
import org.gruntlab.methods.frozen.compression.FrozenCompression;
import org.gruntlab.methods.frozen.compression.ThawCompression;
import org.gruntlab.methods.frozen.thaw.ThawShear;
import org.gruntlab.methods.frozen.uniaxial.FrozenUniaxial;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;

/** Makes and edits the sheets of the tests. */
final class Sheets {
  static final Bench BENCH =
      Bench.of(
          new BallStamp(),
          new FreezingShear(),
          new FrozenUniaxial(),
          new FrozenCompression(),
          new ThawCompression(),
          new ThawShear());

  private Sheets() {}

  /** A sheet of the demo's permafrost borehole, such as {@code 301-ball-stamp}. */
  static String demo(String name) {
    return Folders.read(Folders.demo("BH-3-" + name + ".csv"));
  }

  /**
   * Makes edits, parted by semicolons: {@code key [unit],value} sets a field, {@code -pattern}
   * drops the lines that begin so, and {@code pattern=>text} replaces at the start of lines.
   */
  static String edit(String sheet, String edits) {
    String text = sheet;
    for (String edit : edits.split(";")) {
      String[] parts = edit.strip().split("=>");
      String before = text;
      if (parts.length == 2) {
        text = text.replaceAll("(?m)^" + parts[0], parts[1]);
      } else if (parts[0].startsWith("-")) {
        text = text.replaceAll("(?m)^(" + parts[0].substring(1) + ").*\n", "");
      } else {
        String key = parts[0].split("[ ,]")[0];
        text =
            text.replaceFirst("(?m)^" + key + "( \\[[^]]*])?,[^,\n]*\n", "")
                .replaceFirst("\n", "\n" + parts[0] + "\n");
      }
      assertNotEquals(before, text, edit);
    }
    return text;
  }

  static Checked run(String sheet, String edits) {
    return BENCH.run(edit(sheet, edits));
  }

  /**
   * The rows of a stage that jumps by 0.05 mm as it is loaded, and then creeps at a steady rate.
   */
  static String stage(String prefix, double start, double millimetresPerHour, double... hours) {
    return DoubleStream.of(hours)
        .mapToObj(t -> prefix + "," + t + "," + (start + 0.05 + millimetresPerHour * t) + "\n")
        .collect(Collectors.joining());
  }

  static void assertProgramme(Checked test, String words) {
    List<String> lines = test.words("programme", "prescribed");
    assertTrue(lines.stream().anyMatch(line -> line.contains(words)), lines::toString);
  }
}
