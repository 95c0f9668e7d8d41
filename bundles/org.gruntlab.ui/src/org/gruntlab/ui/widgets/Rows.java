package org.gruntlab.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A read-only list with columns. */
public final class Rows<T> {
  private static final int LEAST_WIDTH = 30;

  private final Composite frame;
  private final Table table;
  private final TableColumnLayout layout = new TableColumnLayout();
  private final List<Function<T, String>> columns = new ArrayList<>();
  private Function<T, Image> icon = row -> null;
  private List<T> rows = List.of();

  public Rows(Composite parent) {
    frame = new Composite(parent, SWT.NONE);
    frame.setLayout(layout);
    table = new Table(frame, SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
  }

  /** Adds a column that takes a share of the width. */
  public Rows<T> column(String title, int weight, Function<T, String> text) {
    TableColumn column = new TableColumn(table, SWT.NONE);
    column.setText(title);
    layout.setColumnData(column, new ColumnWeightData(weight, LEAST_WIDTH));
    columns.add(text);
    return this;
  }

  public Rows<T> icon(Function<T, Image> image) {
    icon = image;
    return this;
  }

  /** What a double click or Enter does. */
  public Rows<T> onOpen(Consumer<T> action) {
    table.addListener(SWT.DefaultSelection, event -> selected().ifPresent(action));
    return this;
  }

  public Rows<T> onSelect(Runnable action) {
    table.addListener(SWT.Selection, event -> action.run());
    return this;
  }

  /** Selects the first such row, or else the first of all. */
  public void select(Predicate<T> wanted) {
    int index =
        IntStream.range(0, rows.size())
            .filter(at -> wanted.test(rows.get(at)))
            .findFirst()
            .orElse(0);
    if (index != table.getSelectionIndex()) {
      table.setSelection(index);
    }
  }

  public Optional<T> selected() {
    int index = table.getSelectionIndex();
    return index < 0 || index >= rows.size() ? Optional.empty() : Optional.of(rows.get(index));
  }

  public void show(List<T> shown) {
    rows = List.copyOf(shown);
    table.setItemCount(rows.size());
    table.clearAll();
  }

  public Control control() {
    return frame;
  }

  private void fill(TableItem item, int index) {
    if (0 <= index && index < rows.size()) {
      item.setText(
          columns.stream().map(column -> column.apply(rows.get(index))).toArray(String[]::new));
      item.setImage(icon.apply(rows.get(index)));
    }
  }
}
