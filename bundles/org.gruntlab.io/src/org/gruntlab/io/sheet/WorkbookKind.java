package org.gruntlab.io.sheet;

import java.util.HexFormat;
import org.gruntlab.core.importing.SourceFile;

/** Told by a file's first bytes: many a rig writes text and names it {@code .xls}. */
public enum WorkbookKind {
  XLSX("504b0304"),
  XLS("d0cf11e0");

  private final String signature;

  WorkbookKind(String signature) {
    this.signature = signature;
  }

  /** Whether a file is a workbook of any kind. */
  public static boolean isWorkbook(SourceFile file) {
    return XLSX.fits(file) || XLS.fits(file);
  }

  boolean fits(SourceFile file) {
    return HexFormat.of()
        .formatHex(file.content(), 0, Math.min(4, file.content().length))
        .equals(signature);
  }
}
