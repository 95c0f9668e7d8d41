package org.gruntlab.methods.mine;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.methods.mine.classification.MineClass;
import org.gruntlab.methods.mine.frame.MineFrame;
import org.gruntlab.methods.mine.loose.MineLooseGround;
import org.gruntlab.methods.mine.monitoring.MineMonitoring;
import org.gruntlab.methods.mine.reaction.MineGroundReaction;
import org.gruntlab.methods.mine.rock.RockStrength;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;

/**
 * Short sheets for the tests: lines are parted by semicolons, and a later key replaces an earlier.
 */
final class Sheets {
  static final Bench BENCH =
      Bench.of(
          new MineClass(),
          new MineFrame(),
          new MineLooseGround(),
          new MineGroundReaction(),
          new RockStrength(),
          new MineMonitoring());

  private Sheets() {}

  /** The base's fields with some changed. A key with no value is taken out. */
  static String sheet(String base, String changes) {
    Map<String, String> lines = new LinkedHashMap<>();
    for (String part : (base + ";" + Objects.toString(changes, "")).split("[;\n]")) {
      String line = part.strip();
      String key = line.split("[ ,]")[0];
      if (line.contains(",")) {
        lines.put(key, line);
      } else {
        lines.remove(key);
      }
    }
    return String.join("\n", lines.values()) + "\n";
  }

  static Checked run(String base, String changes) {
    return BENCH.run(sheet(base, changes));
  }

  static String table(String name, String rows) {
    return "\ntable," + name + "\n" + rows.replaceAll(" *; *", "\n") + "\n";
  }

  static String code(Checked test, String key) {
    return assertInstanceOf(
            Result.Verbal.class,
            test.outcome().result(key).orElse(null),
            () -> test.outcome().findings().toString())
        .code();
  }

  static Plot plot(Checked test, String key) {
    return test.outcome().plots().stream()
        .filter(plot -> plot.key().equals(key))
        .findFirst()
        .orElseThrow();
  }
}
