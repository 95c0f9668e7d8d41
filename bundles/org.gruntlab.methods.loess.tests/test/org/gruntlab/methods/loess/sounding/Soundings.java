package org.gruntlab.methods.loess.sounding;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.methods.loess.calibration.LoessCalibration;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;

/** Sheets of soundings. The usual horizon has R = 21 and 6 kgf/cm², so K = 3.5. */
final class Soundings {
  static final Bench BENCH = Bench.of(new LoessPenetration(), new LoessCalibration());

  static final String NATURAL = "42 44 40 43 41 45 39 42 43 41";
  static final String SATURATED = "30 32 29 31 28 30 31 29 30 30";
  static final String HEADING = "state,cone_area [cm2],force [kgf]\n";
  static final String USUAL = HEADING + rows("natural,2", NATURAL) + rows("saturated,5", SATURATED);
  static final String SOIL =
      "particle_density [t/m3],2.7;dry_density [t/m3],1.4;water_content [1],0.10;wetted_area [m2],0.4";

  private Soundings() {}

  /** A sheet of these fields, parted by semicolons, and these tables, the pushes first. */
  static String sheet(String fields, String tables) {
    return "method,loess-penetration\n" + fields.replace(';', '\n') + "\n\ntable,pushes\n" + tables;
  }

  static Checked run(String fields, String tables) {
    return BENCH.run(sheet(fields, tables));
  }

  static Checked usual(String fields) {
    return run("a,2.3;" + fields, USUAL);
  }

  static String rows(String start, String readings) {
    return Stream.of(readings.split(" "))
        .map(reading -> start + "," + reading + "\n")
        .collect(Collectors.joining());
  }

  /** Ten equal pushes in each state. */
  static String even(double naturalCone, double natural, double wetCone, double wet) {
    return HEADING
        + ("natural," + naturalCone + "," + natural + "\n").repeat(10)
        + ("saturated," + wetCone + "," + wet + "\n").repeat(10);
  }

  /** A horizon at each depth z, with K = 11 − z/2. */
  static String pit(String depths) {
    return Stream.of(depths.split(" "))
        .map(
            depth ->
                (depth + ",natural,2," + (110 - 5 * Double.parseDouble(depth)) + "\n").repeat(10)
                    + (depth + ",saturated,2,10\n").repeat(10))
        .collect(Collectors.joining("", "depth [m]," + HEADING, ""));
  }
}
