package org.gruntlab.methods.bunker;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.junit.jupiter.api.Test;

/** The demo sheets, and through them the guide's example from its data to its final sizes. */
class DemoTest {
  private static final List<Checked> DEMO =
      Sheets.BENCH.run(
          Folders.demo("bunker.csv"),
          Folders.demo("bunker-moisture.csv"),
          Folders.demo("bulk-shear.csv"),
          Folders.demo("bunker-concentrate.csv"));

  private static Checked having(String table) {
    return DEMO.stream()
        .filter(test -> test.outcome().table(table).isPresent())
        .findFirst()
        .orElseThrow();
  }

  @Test
  void noSheetHasAWarning() {
    assertEquals(4, DEMO.size());
    DEMO.forEach(test -> test.assertNoFinding(Severity.WARNING));
  }

  @Test
  void theBauxiteComesTo50And95Centimetres() {
    // The guide reads a drawn curve at 8 %, so 5 % is allowed. By hand at 7.894 %: 71.1 and 133.4
    // cm.
    having("frequencies")
        .assertValue("design_moisture", 7.89, 0.005, "%")
        .assertValue("slot_width_fines", 71.1, 0.05, "cm")
        .assertValue("square_side_fines", 133.4, 0.05, "cm")
        .assertValue("lump_size", 15, 1e-9, "cm")
        .assertValue("slot_width", 50, 0.05 * 50, "cm")
        .assertValue("square_side", 95, 0.05 * 95, "cm")
        .assertValue("square_slope", 90 - 8.55, 0.005, "deg")
        .assertValue("slot_slope", 72, 1e-9, "deg");
  }

  @Test
  void theBauxiteGivesTheGuidesTables() {
    Checked moisture = having("frequencies");
    double[] printed = {
      6, 10, 40, 93, 136, 178, 145, 117, 81, 70, 48, 33, 15, 14, 6, 4, 2, 1, 0, 1, 1000
    };
    assertArrayEquals(
        DoubleStream.of(printed).map(share -> share / 1000).toArray(),
        moisture.column("frequencies", "frequency"),
        0.0012);
    assertEquals("4204", moisture.words("frequencies", "count").getLast());
    // The guide misprints 0.986 as 0.966.
    assertArrayEquals(
        new double[] {0.017, 0.149, 0.463, 0.725, 0.875, 0.957, 0.986, 0.996, 0.999, 1},
        moisture.column("distribution", "probability"),
        0.0005);
    assertEquals("2–3", moisture.words("distribution", "bounds").getFirst());
    assertEquals(List.of("95", "76.0", "56", "70.0"), moisture.words("table3", "at_2"));
    assertEquals(
        List.of("56", "95", "245", "260", "230"),
        moisture.words("outlets_by_moisture", "square_side"));
  }
}
