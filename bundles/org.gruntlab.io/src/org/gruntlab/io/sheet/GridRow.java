package org.gruntlab.io.sheet;

import java.util.List;
import java.util.regex.Pattern;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.text.Text;

/** A row that is not blank: its trimmed cells, less the empty ones at its end, and its line. */
record GridRow(int line, List<String> cells, int cellsWritten) {
  static final Text METHOD = SheetImporter.CAPTIONS.text("key.method");
  private static final Text TABLE = SheetImporter.CAPTIONS.text("key.table");
  private static final Pattern TOTAL =
      Pattern.compile("(?iu)(total|sum|mean|average|итого|всего|сумма|среднее):?");

  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  boolean namesMethod() {
    return starts("method", METHOD);
  }

  boolean namesTable() {
    return starts("table", TABLE) && cells.size() == 2;
  }

  /** A line that a spreadsheet's user adds under a table. */
  boolean isTotal() {
    return TOTAL.matcher(cell(0)).matches();
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(cell -> Typing.number(cell).isPresent());
  }

  private boolean starts(String key, Text caption) {
    return Names.match(Heading.withoutColon(cell(0)), key, caption);
  }
}
