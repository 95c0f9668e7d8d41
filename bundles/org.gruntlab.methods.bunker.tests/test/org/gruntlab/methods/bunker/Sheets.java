package org.gruntlab.methods.bunker;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gruntlab.method.outcome.Verdict;
import org.gruntlab.methods.bunker.hopper.Bunker;
import org.gruntlab.methods.bunker.moisture.BunkerMoisture;
import org.gruntlab.methods.bunker.shear.BulkShear;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;

/** The bench and the sheets that the tests share. In a parameter, {@code ;} starts a new line. */
public final class Sheets {
  public static final Bench BENCH = Bench.of(new BulkShear(), new Bunker(), new BunkerMoisture());

  /** Four sound loci; {@code %s} takes more fields. */
  public static final String LOCI =
      """
      method,bulk-shear
      test,ore
      cell_area [cm2],65.6
      %s
      table,loci
      P [kgf],S [kgf],P1 [kgf],S1 [kgf],P2 [kgf],S2 [kgf],storage_time [h],storage_load [kgf]
      3,3.035,2,2.427,1,1.625,,
      9,8.153,6,6.284,3,3.895,,
      18,15.503,12,11.731,6,6.969,,
      27,23.248,18,17.407,9,10.082,,
      """;

  /** Those loci, with time loci, one lining and two weighings. */
  public static final String WHOLE_TEST =
      LOCI.formatted("water_content [%],6")
          + """
          3,,,3.0,,2.2,24,
          9,,,7.3,,4.9,24,
          18,,,13.3,,8.5,24,
          27,,,19.4,,12.1,24,
          table,unit_weights
          pressure [kgf/cm2],unit_weight [tf/m3]
          0.05,1.6
          0.5,2.0
          table,wall
          lining,P [kgf],S [kgf]
          steel,2,1.2
          steel,6,3.0
          steel,12,5.8
          """;

  /** The guide's bauxite at a moisture of 4.2 %. */
  private static final String BAUXITE =
      "a,1.7;b,2;cell_area [cm2],65.6;delta [deg],60;phi [deg],45;wall_friction [deg],31;"
          + "unit_weight [tf/m3],1.92;funnel_delta [deg],58;funnel_unit_weight [tf/m3],2.08";

  private Sheets() {}

  public static String lines(String parameter) {
    return parameter.isEmpty() ? "" : parameter.replace(';', '\n') + "\n";
  }

  /** A bunker for the bauxite. A field given here replaces the bauxite's own. */
  public static String bauxite(String flow, String outlet, String fields) {
    Map<String, String> byKey = new LinkedHashMap<>();
    lines(BAUXITE + ";" + fields)
        .lines()
        .filter(line -> !line.isEmpty())
        .forEach(line -> byKey.put(line.split("[ ,]")[0], line));
    return "method,bunker\nflow,%s\noutlet,%s\n%s\n"
        .formatted(flow, outlet, String.join("\n", byKey.values()));
  }

  public static Checked assertRule(Checked test, String clause, Verdict.State state) {
    return switch (state) {
      case KEPT -> test.assertKept(clause);
      case BROKEN -> test.assertBroken(clause);
      case NOT_CHECKED -> test.assertNotChecked(clause);
    };
  }
}
