package org.gruntlab.ui.grid;

import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditBindings;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.grid.layer.DefaultGridLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.gruntlab.method.text.Captions;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Menus;

/** A table that is driven like a spreadsheet. */
public final class Grid {
  static final Captions CAPTIONS = Captions.of(Grid.class);
  private static final int SPARE_ROWS = 12;

  private final GridModel model;
  private final DefaultGridLayer layers;
  private final NatTable table;
  private final GridStyle style;
  private List<String> headings = List.of();
  private int shownRows;

  public Grid(Composite parent, GridModel model) {
    this.model = model;
    layers = new DefaultGridLayer(new Cells(), new Headings(), false);
    table = new NatTable(parent, layers, false);
    layers.addConfiguration(new DefaultEditConfiguration());
    layers.addConfiguration(new DefaultEditBindings());
    style = new GridStyle(model, table, layers);
    GridKeys.install(this, table);
    table.configure();
    style.apply();
    refresh();
  }

  public NatTable control() {
    return table;
  }

  public GridModel model() {
    return model;
  }

  /** Shows what the model holds now. The selection stays unless the columns have changed. */
  public void refresh() {
    List<String> now = IntStream.range(0, model.columnCount()).mapToObj(model::heading).toList();
    if (!now.equals(headings) || shownRows != rows()) {
      PositionCoordinate anchor = new PositionCoordinate(null, column(), row());
      boolean reshaped = !now.equals(headings);
      headings = now;
      shownRows = rows();
      if (reshaped) {
        style.fitColumns();
      }
      table.refresh(reshaped);
      if (anchor.rowPosition >= 0 && row() < 0) {
        select(Math.min(anchor.rowPosition, rows() - 1), anchor.columnPosition);
      }
    }
    table.redraw();
  }

  /** The row of the current cell, or −1. */
  public int row() {
    return selection().getSelectionAnchor().rowPosition;
  }

  /** The column of the current cell, or −1. */
  public int column() {
    return selection().getSelectionAnchor().columnPosition;
  }

  /** The selected rows that hold something. */
  public SortedSet<Integer> selectedRows() {
    return selection().getSelectedRowPositions().stream()
        .flatMap(range -> range.getMembers().stream())
        .filter(row -> row < model.rowCount())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Moves to a cell and scrolls to it. */
  public void select(int row, int column) {
    if (row >= 0 && column >= 0 && column < model.columnCount()) {
      selection().doCommand(new SelectCellCommand(selection(), column, row, false, false));
    }
  }

  public void onSelect(Runnable listener) {
    selection()
        .addLayerListener(
            event -> {
              if (event instanceof ISelectionEvent && row() >= 0) {
                listener.run();
              }
            });
  }

  /** Calls the listener with the column whose heading was clicked. */
  public void onHeadingClick(IntConsumer listener) {
    table.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1
              && table.getRowPositionByY(event.y) == 0
              && table.getColumnPositionByX(event.x) > 0
              && table.getCursor() == null) {
            listener.accept(table.getColumnIndexByPosition(table.getColumnPositionByX(event.x)));
          }
        });
  }

  /** Gives it a context menu: the clipboard's commands, then the caller's. */
  public void setMenu(Consumer<IMenuManager> more) {
    table.addListener(
        SWT.MouseDown,
        event -> {
          int column = table.getColumnIndexByPosition(table.getColumnPositionByX(event.x));
          int position = table.getRowPositionByY(event.y);
          int row = position == 0 ? Math.max(0, row()) : table.getRowIndexByPosition(position);
          if (event.button == 3
              && !(selection().isCellPositionSelected(column, row)
                  && (position > 0 || column == column()))) {
            select(row, column);
          }
        });
    Menus.attach(
        table,
        menu -> {
          GridKeys.fill(menu, this);
          menu.add(new Separator());
          more.accept(menu);
        });
  }

  SelectionLayer selection() {
    return layers.getBodyLayer().getSelectionLayer();
  }

  boolean isEditable() {
    return IntStream.range(0, model.columnCount()).anyMatch(model::isEditable);
  }

  void set(List<GridModel.Typed> cells) {
    if (!cells.isEmpty()) {
      Dialogs.attempt(() -> model.set(cells));
    }
  }

  private int rows() {
    return model.rowCount() + (isEditable() && model.grows() ? SPARE_ROWS : 0);
  }

  private final class Cells implements IDataProvider {
    @Override
    public String getDataValue(int column, int row) {
      return row < model.rowCount() && column < model.columnCount() ? model.text(row, column) : "";
    }

    @Override
    public void setDataValue(int column, int row, Object value) {
      set(List.of(new GridModel.Typed(row, column, Objects.toString(value, ""))));
    }

    @Override
    public int getColumnCount() {
      return headings.size();
    }

    @Override
    public int getRowCount() {
      return shownRows;
    }
  }

  private final class Headings implements IDataProvider {
    @Override
    public String getDataValue(int column, int row) {
      return column < 0 || column >= headings.size() ? "" : headings.get(column);
    }

    @Override
    public void setDataValue(int column, int row, Object value) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int getColumnCount() {
      return headings.size();
    }

    @Override
    public int getRowCount() {
      return 1;
    }
  }
}
