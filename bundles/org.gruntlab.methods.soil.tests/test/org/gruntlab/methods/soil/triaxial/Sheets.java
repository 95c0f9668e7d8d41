package org.gruntlab.methods.soil.triaxial;

import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;

/** Short ways to write a triaxial sheet. In all of them a semicolon ends a line. */
final class Sheets {
  static final Bench BENCH = Bench.of(new Triaxial());
  static final String SIZE = "diameter [mm],38;height [mm],76;";

  /** The start of a table of curves of finished stresses. */
  static final String CURVES =
      ";table,readings;specimen,cell_pressure [kPa],axial_strain [%],deviator [kPa]";

  private Sheets() {}

  static String text(String scheme, String lines) {
    return "method,triaxial\nscheme,"
        + scheme
        + "\n"
        + lines.replace(";table,", "\n\ntable,").replace(';', '\n')
        + "\n";
  }

  static Checked run(String scheme, String lines) {
    return BENCH.run(text(scheme, lines));
  }

  static double first(Checked test, String table, String column) {
    return test.column(table, column)[0];
  }
}
