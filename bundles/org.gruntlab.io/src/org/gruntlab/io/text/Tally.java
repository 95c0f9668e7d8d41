package org.gruntlab.io.text;

import java.nio.file.Path;
import java.util.List;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Limit;

/** Counts the rows and cells of one file as they are read, and refuses it at the first limit. */
public final class Tally {
  private final Path file;
  private long rows;
  private long cells;

  public Tally(Path file) {
    this.file = file;
  }

  /** Refuses a text before it is split, since the pieces take many times its memory. */
  static void checkLines(Path file, String text) throws FileException {
    int line = 1;
    for (int start = 0; start < text.length(); line++) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed;
      Limit.ROWS.check(line, file, 0);
      Limit.LINE_CHARACTERS.check(end - start, file, line);
      start = end + 1;
    }
  }

  /** Likewise by the marks that end its cells. */
  public static void checkCells(Path file, String text, char separator) throws FileException {
    if (text.length() <= Limit.CELLS.most()) {
      return;
    }
    int marks = 0;
    for (int i = 0; i < text.length(); i++) {
      marks += text.charAt(i) == separator ? 1 : 0;
    }
    Limit.CELLS.check(marks, file, 0);
  }

  public void row(int line, List<String> texts) throws FileException {
    row(line, texts.size());
    for (String text : texts) {
      Limit.CELL_CHARACTERS.check(text.length(), file, line);
    }
  }

  public void row(int line, int columns) throws FileException {
    cells += columns;
    Limit.ROWS.check(++rows, file, 0);
    Limit.COLUMNS.check(columns, file, line);
    Limit.CELLS.check(cells, file, 0);
  }
}
