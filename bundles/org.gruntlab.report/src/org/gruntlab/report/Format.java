package org.gruntlab.report;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Choice;

/** The kinds of file that can be printed. */
public enum Format implements Choice {
  PDF,
  DOCX,
  XLSX,
  HTML,
  DXF;

  /** The format that a file's name asks for. */
  public static Optional<Format> of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(format -> name.endsWith("." + format.id())).findFirst();
  }
}
