package org.gruntlab.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gruntlab.method.unit.Rounding;

/** Invented readings of the right size and shape, to be timed and never to be reported. */
public final class Sheets {
  private static final int SAMPLES_IN_A_BOREHOLE = 10;
  private static final int LOGGER_READINGS = 100_000;
  private static final int USUAL_READINGS = 100;
  private static final double[] PRESSURES_MPA = {0.05, 0.1, 0.2, 0.4, 0.8};

  private final Random random = new Random(1);

  private Sheets() {}

  /**
   * {@code FOLDER BOREHOLES} writes a site; {@code FOLDER logger}, three tests of 100,000 readings.
   */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Sheets sheets = new Sheets();
    if (arguments[1].equals("logger")) {
      for (int kind = 0; kind < 3; kind++) {
        Files.writeString(folder.resolve(kind + ".csv"), sheets.test(kind, 0, LOGGER_READINGS));
      }
      return;
    }
    for (int test = 0; test < 2 * SAMPLES_IN_A_BOREHOLE * Integer.parseInt(arguments[1]); test++) {
      Files.writeString(
          folder.resolve("%05d.csv".formatted(test)),
          sheets.test(test % 3, test / 2, USUAL_READINGS));
    }
  }

  private String test(int kind, int sample, int readings) {
    int level = sample % SAMPLES_IN_A_BOREHOLE;
    String head =
        "method,%s\nborehole,BH-%d\nsample,%d\ndepth [m],%d\nelement,%d\nsynthetic,yes\nsoil,loam\ne0,0.7\n"
            .formatted(
                List.of("direct-shear", "oedometer", "triaxial").get(kind),
                sample / SAMPLES_IN_A_BOREHOLE + 1,
                sample + 1,
                level + 1,
                level + 1);
    double strength = 1 + 0.05 * random.nextGaussian();
    return head
        + switch (kind) {
          case 0 -> shear(strength, readings);
          case 1 -> oedometer(strength, readings);
          default -> triaxial(strength, readings);
        };
  }

  private static String shear(double strength, int readings) {
    return "scheme,slow\ndiameter [mm],71.4\nheight [mm],35\n\nspecimen,normal_force [kN],shear_force [kN],displacement [mm],time [min]\n"
        + rows(
            3,
            readings,
            (specimen, done) ->
                row(
                    specimen + 1,
                    0.4 * (specimen + 1),
                    strength * (0.1 + 0.16 * (specimen + 1)) * hump(done),
                    7.5 * done,
                    150 * done));
  }

  private static String oedometer(double strength, int readings) {
    return "diameter [mm],71.4\nheight [mm],25\n\npressure [MPa],time [min],settlement [mm]\n"
        + rows(
            PRESSURES_MPA.length,
            readings,
            (step, done) -> {
              double minutes = 0.25 + 1440 * Math.pow(done, 4);
              return row(
                  PRESSURES_MPA[step],
                  minutes,
                  0.3 / strength * (step + Math.tanh(Math.sqrt(minutes / 30))));
            });
  }

  private static String triaxial(double strength, int readings) {
    return "scheme,cd\ndiameter [mm],38\nheight [mm],76\nnet_force,yes\n\nspecimen,cell_pressure [kPa],axial_force [kN],axial_displacement [mm],volume_change [cm3]\n"
        + rows(
            3,
            readings,
            (specimen, done) ->
                row(
                    specimen + 1,
                    100 * (specimen + 1),
                    strength * (0.08 + 0.15 * (specimen + 1)) * hump(done),
                    11.4 * done,
                    2 * Math.tanh(4 * done)));
  }

  /** From 0 to a peak of 1, and a little down. */
  private static double hump(double done) {
    return Math.tanh(6 * done) * (1.05 - 0.1 * done);
  }

  private static String rows(int parts, int readings, BiFunction<Integer, Double, String> row) {
    int each = Math.ceilDiv(readings, parts);
    return IntStream.range(0, readings)
        .mapToObj(i -> row.apply(i / each, (double) (i % each) / (each - 1)))
        .collect(Collectors.joining());
  }

  private static String row(double... cells) {
    return DoubleStream.of(cells)
        .mapToObj(cell -> Rounding.upTo(6).text(cell).english())
        .collect(Collectors.joining(",", "", "\n"));
  }
}
