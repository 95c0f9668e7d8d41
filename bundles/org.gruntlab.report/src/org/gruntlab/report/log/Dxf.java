package org.gruntlab.report.log;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import org.gruntlab.report.paper.Typeface;

/**
 * Writes drawings side by side as DXF R12, which every CAD program reads. The unit is a millimetre
 * of paper.
 */
public final class Dxf {
  private static final Charset CODE_PAGE = Charset.forName("windows-1251");
  private static final double PITCH_MM = LogLayout.WIDTH + 30;

  /** DXF measures text by its capitals. */
  private static final double TEXT_HEIGHT_MM = 0.716 * Sketch.POINTS * Typeface.MM_PER_POINT;

  private static final String STYLE = "GRUNTLAB";
  private static final int BLUE = 5;
  private static final int BLACK = 7;

  private final Writer out;
  private final CharsetEncoder encoder = CODE_PAGE.newEncoder();

  private Dxf(OutputStream stream) {
    out = new BufferedWriter(new OutputStreamWriter(stream, CODE_PAGE));
  }

  /** The stream stays open. */
  public static void write(List<Sketch> sketches, OutputStream stream) throws IOException {
    Dxf dxf = new Dxf(stream);
    dxf.put(0, "SECTION").put(2, "HEADER");
    dxf.put(9, "$ACADVER")
        .put(1, "AC1009")
        .put(9, "$DWGCODEPAGE")
        .put(3, "ANSI_1251")
        .put(0, "ENDSEC");
    dxf.putTables();
    dxf.put(0, "SECTION").put(2, "ENTITIES");
    for (int i = 0; i < sketches.size(); i++) {
      dxf.putSketch(sketches.get(i), i * PITCH_MM);
    }
    dxf.put(0, "ENDSEC").put(0, "EOF").out.flush();
  }

  private void putTables() throws IOException {
    put(0, "SECTION").put(2, "TABLES");
    put(0, "TABLE").put(2, "LTYPE").put(70, 1);
    put(0, "LTYPE")
        .put(2, "CONTINUOUS")
        .put(70, 0)
        .put(3, "Solid line")
        .put(72, 65)
        .put(73, 0)
        .put(40, 0);
    put(0, "ENDTAB").put(0, "TABLE").put(2, "LAYER").put(70, Sketch.Pen.values().length);
    for (Sketch.Pen pen : Sketch.Pen.values()) {
      put(0, "LAYER")
          .put(2, pen.name())
          .put(70, 0)
          .put(62, pen == Sketch.Pen.WATER ? BLUE : BLACK)
          .put(6, "CONTINUOUS");
    }
    put(0, "ENDTAB").put(0, "TABLE").put(2, "STYLE").put(70, 1);
    // Arial has the widths of Liberation Sans, in which the lines were wrapped.
    put(0, "STYLE")
        .put(2, STYLE)
        .put(70, 0)
        .put(40, 0)
        .put(41, 1)
        .put(50, 0)
        .put(71, 0)
        .put(42, TEXT_HEIGHT_MM)
        .put(3, "arial.ttf")
        .put(4, "");
    put(0, "ENDTAB").put(0, "ENDSEC");
  }

  private void putSketch(Sketch sketch, double left) throws IOException {
    for (Sketch.Stroke stroke : sketch.strokes()) {
      put(0, "LINE").put(8, stroke.pen().name());
      put(10, left + stroke.line().getX1()).put(20, -stroke.line().getY1());
      put(11, left + stroke.line().getX2()).put(21, -stroke.line().getY2());
    }
    for (Sketch.Words words : sketch.words()) {
      put(0, "TEXT").put(8, words.pen().name()).put(10, left + words.left()).put(20, -words.y());
      put(40, TEXT_HEIGHT_MM).put(1, literal(words.text())).put(7, STYLE);
      if (words.centred()) {
        put(72, 1).put(11, left + words.x()).put(21, -words.y());
      }
    }
  }

  /** In DXF's text %%, ^ and \ start commands. */
  private String literal(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char letter : text.toCharArray()) {
      escaped.append(
          switch (letter) {
            case '%' -> text.contains("%%") ? "%%%" : "%";
            case '^' -> "^ ";
            default ->
                letter == '\\' || letter < ' ' || !encoder.canEncode(letter)
                    ? "\\U+%04X".formatted((int) letter)
                    : letter;
          });
    }
    return escaped.toString();
  }

  private Dxf put(int code, double number) throws IOException {
    return put(
        code,
        BigDecimal.valueOf(number)
            .setScale(4, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString());
  }

  private Dxf put(int code, String value) throws IOException {
    out.write(code + "\r\n" + value + "\r\n");
    return this;
  }
}
