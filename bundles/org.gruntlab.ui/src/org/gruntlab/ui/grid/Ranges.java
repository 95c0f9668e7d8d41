package org.gruntlab.ui.grid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.sheet.SpreadsheetText;
import org.gruntlab.ui.Dialogs;

/** Copies, pastes, fills and clears the selected cells. Each change is one undo step. */
record Ranges(Grid grid) {
  void copy(boolean withHeadings) {
    GridModel model = grid.model();
    List<List<String>> rows = new ArrayList<>();
    if (withHeadings) {
      rows.add(columns().stream().map(model::heading).map(SpreadsheetText::guard).toList());
    }
    grid.selectedRows()
        .forEach(row -> rows.add(columns().stream().map(column -> copied(row, column)).toList()));
    if (!rows.isEmpty() && !columns().isEmpty()) {
      withClipboard(
          clipboard -> {
            clipboard.setContents(
                new String[] {ClipboardText.write(rows)},
                new Transfer[] {TextTransfer.getInstance()});
            return "";
          });
    }
  }

  void cut() {
    copy(false);
    clear();
  }

  void paste() {
    String text =
        withClipboard(
            clipboard -> Objects.toString(clipboard.getContents(TextTransfer.getInstance()), ""));
    if (grid.row() >= 0 && grid.isEditable()) {
      int top =
          grid.selection().getSelectedRowPositions().stream()
              .mapToInt(range -> range.start)
              .min()
              .orElse(grid.row());
      int left = columns().isEmpty() ? grid.column() : columns().getFirst();
      Dialogs.attempt(() -> grid.set(ClipboardText.place(text, grid.model(), top, left)));
    }
  }

  /** Repeats the top selected row below it; a single row takes the one above. */
  void fillDown() {
    List<Integer> rows =
        grid.selection().getSelectedRowPositions().stream()
            .flatMap(range -> range.getMembers().stream())
            .sorted()
            .toList();
    int source = rows.size() == 1 ? rows.getFirst() - 1 : rows.stream().findFirst().orElse(-1);
    if (source >= 0 && source < grid.model().rowCount()) {
      set(
          rows.stream().filter(row -> row > source).toList(),
          column -> grid.model().text(source, column));
    }
  }

  void clear() {
    set(grid.selectedRows(), column -> "");
  }

  private void set(Collection<Integer> rows, IntFunction<String> text) {
    grid.set(
        rows.stream()
            .flatMap(
                row ->
                    columns().stream()
                        .filter(
                            column ->
                                grid.model().isEditable(column)
                                    && grid.selection().isCellPositionSelected(column, row))
                        .map(column -> new GridModel.Typed(row, column, text.apply(column))))
            .toList());
  }

  private String copied(int row, int column) {
    String text = grid.model().text(row, column);
    return grid.model().isNumeric(column) && Typing.number(text).isPresent()
        ? text
        : SpreadsheetText.guard(text);
  }

  private List<Integer> columns() {
    return IntStream.of(grid.selection().getSelectedColumnPositions()).sorted().boxed().toList();
  }

  private String withClipboard(Function<Clipboard, String> use) {
    Clipboard clipboard = new Clipboard(grid.control().getDisplay());
    try {
      return use.apply(clipboard);
    } finally {
      clipboard.dispose();
    }
  }
}
