package org.gruntlab.io.ags;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gruntlab.core.importing.Lines;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Datum;

/** Collects one table of a test row by row, with the line that each row came from. */
final class TableWriter {
  private final String key;
  private final Lines lines;
  private final Map<String, List<Datum>> columns = new LinkedHashMap<>();
  private final Map<String, String> units = new HashMap<>();
  private int row = -1;

  TableWriter(String key, Lines lines) {
    this.key = key;
    this.lines = lines;
  }

  void newRow(int line) {
    lines.row(key, ++row, line);
  }

  void put(String column, String words) {
    put(column, new Mapping.Read(Datum.of(words), ""));
  }

  /** Sets a cell of the current row, in the unit that its column began with. */
  void put(String column, Mapping.Read read) {
    if (read.value() instanceof Datum.None) {
      return;
    }
    String unit = units.computeIfAbsent(column, first -> read.unit());
    List<Datum> cells = columns.computeIfAbsent(column, first -> new ArrayList<>());
    cells.addAll(Collections.nCopies(row - cells.size(), Datum.NONE));
    cells.add(
        !read.unit().equals(unit) && read.value() instanceof Datum.Numeric(double number)
            ? Datum.of(Unit.of(read.unit()).convert(number, Unit.of(unit)))
            : read.value());
  }

  void store(LabTest test) {
    columns.forEach((column, cells) -> Stored.put(test, key, column, units.get(column), cells));
  }
}
