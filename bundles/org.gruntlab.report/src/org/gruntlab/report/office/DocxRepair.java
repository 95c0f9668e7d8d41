package org.gruntlab.report.office;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.gruntlab.report.pdf.Lettering;

/** Mends BIRT's DOCX, which misspells the widths of columns and does not lower subscripts. */
public final class DocxRepair {
  private static final String RUN_END = "</w:r>";
  private static final String TEXT_START = "</w:rPr><w:t xml:space=\"preserve\">";

  private DocxRepair() {}

  /** HTML whose subscripts {@link #copy} will find. */
  public static String marked(String html) {
    return html.replace("<sub>", "<span>" + Lettering.LOWERED).replace("</sub>", "</span>");
  }

  /** The stream stays open. */
  public static void copy(byte[] docx, OutputStream stream) throws IOException {
    ZipOutputStream out = new ZipOutputStream(stream);
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(docx))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        if (entry.getName().matches("word/[^/]*\\.xml")) {
          mend(new InputStreamReader(in, StandardCharsets.UTF_8), out);
        } else {
          in.transferTo(out);
        }
      }
    }
    out.finish();
  }

  /** Piece by piece, as the text of a long document unpacks to gigabytes. */
  private static void mend(Reader xml, OutputStream out) throws IOException {
    StringBuilder pending = new StringBuilder();
    char[] buffer = new char[1 << 16];
    for (int count = 0; count >= 0; ) {
      count = xml.read(buffer);
      pending.append(buffer, 0, Math.max(0, count));
      int end = count < 0 ? pending.length() : Math.max(0, pending.lastIndexOf(RUN_END));
      out.write(
          pending
              .substring(0, end)
              .replace("<w:gridCol w:val=", "<w:gridCol w:w=")
              .replace(
                  TEXT_START + Lettering.LOWERED, "<w:vertAlign w:val=\"subscript\"/>" + TEXT_START)
              .replace(Lettering.LOWERED, "")
              .getBytes(StandardCharsets.UTF_8));
      pending.delete(0, end);
    }
  }
}
