package org.gruntlab.core;

import java.nio.file.Path;
import java.util.Locale;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/**
 * How much Gruntlab reads. Each limit is well above a laboratory's needs, and keeps a damaged or
 * hostile file from using up the memory.
 */
public enum Limit {
  /** Of a sheet, a workbook, a log or an AGS4 file. */
  INPUT_MEGABYTES(50),
  UNPACKED_WORKBOOK_MEGABYTES(200),
  /** Of the file, and of its unpacked content. */
  PROJECT_MEGABYTES(1_000),
  /** Of one input file, like the next three. */
  ROWS(1_000_000),
  COLUMNS(1_000),
  CELLS(5_000_000),
  /** As in Excel. */
  CELL_CHARACTERS(32_767),
  LINE_CHARACTERS(100_000),
  /** Of the XML elements in a workbook. */
  NESTING(64),
  /** Links followed one after another. */
  LINK_CHAIN(50);

  private static final Captions CAPTIONS = Captions.of(Limit.class);
  private static final int MEGABYTE = 1 << 20;

  private final int most;

  Limit(int most) {
    this.most = most;
  }

  /** A size for the limits that are stated in megabytes, rounded up. */
  public static long megabytes(long bytes) {
    return Math.ceilDiv(bytes, MEGABYTE);
  }

  /** The greatest amount that is allowed. */
  public int most() {
    return most;
  }

  /** {@link #most} of a limit that is stated in megabytes. */
  public int mostBytes() {
    return most * MEGABYTE;
  }

  /** Says that the limit is exceeded. */
  public Text exceeded() {
    return CAPTIONS.text("limit." + name().toLowerCase(Locale.ROOT), Text.of(most));
  }

  /** Refuses a file in which this amount was met at this line, if that is too much. */
  public void check(long amount, Path file, int line) throws FileException {
    if (amount > most) {
      throw new FileException(file, line, exceeded());
    }
  }
}
