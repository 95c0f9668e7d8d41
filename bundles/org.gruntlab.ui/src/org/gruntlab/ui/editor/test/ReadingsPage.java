package org.gruntlab.ui.editor.test;

import java.util.List;
import java.util.Set;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.gruntlab.core.edit.TestEdits;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.editor.OwnPage;
import org.gruntlab.ui.grid.Grid;

/** One table of inputs in a grid, with its commands. */
final class ReadingsPage extends OwnPage {
  private static final Captions CAPTIONS = TestPane.CAPTIONS;

  private final Table table;
  private final EditorContext context;
  private final ReadingsModel model;
  private Grid grid;

  ReadingsPage(Table table, EditorContext context) {
    this.table = table;
    this.context = context;
    model = new ReadingsModel(table, context);
  }

  @Override
  public Text title() {
    return table.caption();
  }

  @Override
  public Control create(Composite parent, EditorContext same) {
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(frame);
    model.update();
    grid = new Grid(frame, model);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid.control());
    grid.setMenu(this::fillMenu);
    grid.onSelect(
        () ->
            context.pick(
                new Address(
                    table.key(),
                    grid.row(),
                    model.field(grid.column()).map(Field::key).orElse(""))));
    ToolBar bar = new ToolBar(frame, SWT.VERTICAL | SWT.FLAT);
    GridDataFactory.fillDefaults().applyTo(bar);
    Menu columns = Menus.attach(bar, this::fillColumns);
    Menus.tool(bar, "add-column", CAPTIONS.local("add-column"), () -> columns.setVisible(true));
    return frame;
  }

  @Override
  public void refresh() {
    model.update();
    grid.refresh();
  }

  void reveal(Address place) {
    int column = model.columnOf(place.key());
    if (place.row() != grid.row() || !place.key().isEmpty() && column != grid.column()) {
      grid.select(Math.max(0, place.row()), column);
    }
  }

  private void fillColumns(IMenuManager menu) {
    table
        .columns()
        .forEach(
            field ->
                menu.add(
                    Menus.action(
                        Titles.withSymbol(
                            field.caption(),
                            field instanceof NumberField number ? number.symbol() : ""),
                        context.edits().isAllowed() && !model.shows(field),
                        () -> context.edits().addColumn(table, field))));
  }

  private void fillMenu(IMenuManager menu) {
    TestEdits edits = context.edits();
    if (!edits.isAllowed()) {
      return;
    }
    Set<Integer> rows = grid.selectedRows();
    boolean excluded = !rows.isEmpty() && rows.stream().allMatch(model::isExcluded);
    menu.add(
        Menus.action(
            CAPTIONS.local("insert-row"),
            !rows.isEmpty(),
            () -> edits.insertRow(table, grid.selectedRows().first())));
    menu.add(
        Menus.action(
            CAPTIONS.local("delete-rows"), !rows.isEmpty(), () -> edits.deleteRows(table, rows)));
    menu.add(
        Menus.action(
            CAPTIONS.local(excluded ? "include-rows" : "exclude-rows"),
            !rows.isEmpty(),
            () -> edits.exclude(table, rows, !excluded)));
    menu.add(new Separator());
    MenuManager columns = new MenuManager(CAPTIONS.local("add-column"));
    fillColumns(columns);
    menu.add(columns);
    if (model.field(grid.column()).orElse(null) instanceof NumberField number) {
      MenuManager units = new MenuManager(CAPTIONS.local("column-unit"));
      NumberMenus.units(
          units, edits.unitOf(table, number), unit -> edits.setUnit(table, number, unit));
      menu.add(units);
      int row = grid.row();
      menu.add(
          NumberMenus.link(
              context,
              number,
              text -> edits.setCells(table, List.of(new TestEdits.Typed(row, number, text)))));
    }
  }
}
