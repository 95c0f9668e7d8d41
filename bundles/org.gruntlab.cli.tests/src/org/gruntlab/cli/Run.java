package org.gruntlab.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gruntlab.core.plugins.Installation;

/** One command, run in this process. */
record Run(int code, String out, String err) {
  /** The test vector of 5.1: tg φ = 0.375, φ = 20.6°, c = 0.036 MPa. */
  static final String SHEET =
      """
      method,direct-shear
      borehole,BH01
      sample,7
      depth [m],2
      area [cm2],40
      friction [MPa],0.002

      normal_force [kN],shear_force [kN]
      0.4,0.30
      0.8,0.46
      1.2,0.60
      """;

  static Run of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Locale locale = Locale.getDefault();
    try {
      int code =
          new Gruntlab(
                  Installation.load(), new Terminal(new PrintWriter(out), new PrintWriter(err)))
              .execute(arguments);
      return new Run(code, out.toString(), err.toString());
    } finally {
      Locale.setDefault(locale);
    }
  }

  static String file(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  Run assertCode(int expected) {
    assertEquals(expected, code, err);
    return this;
  }

  List<JsonObject> json() {
    return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }
}
