package org.gruntlab.ui.editor.site;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Sample;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.editor.OwnPage;
import org.gruntlab.ui.grid.Grid;
import org.gruntlab.ui.widgets.Search;

/** The table of samples with its search, its choice of columns and its commands. */
final class SamplesPage extends OwnPage {
  private static final Captions CAPTIONS = SitePane.CAPTIONS;

  private final Supplier<List<Sample>> samples;
  private EditorContext context;
  private SamplesModel model;
  private Search search;
  private Grid grid;

  SamplesPage(Supplier<List<Sample>> samples) {
    this.samples = samples;
  }

  @Override
  public Text title() {
    return CAPTIONS.text("samples");
  }

  @Override
  public Control create(Composite parent, EditorContext editor) {
    context = editor;
    model = new SamplesModel(context.open());
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 4).applyTo(frame);
    search = new Search(frame, CAPTIONS.local("filter"), this::refresh);
    Menu columns = Menus.attach(frame, this::fillColumns);
    Menus.button(frame, CAPTIONS.local("columns"), () -> columns.setVisible(true));
    Menus.button(frame, CAPTIONS.local("assign-element"), this::assignElement);
    grid = new Grid(frame, model);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).applyTo(grid.control());
    grid.onHeadingClick(
        column -> {
          model.sortBy(column);
          refresh();
        });
    grid.setMenu(
        menu -> {
          menu.add(
              Menus.action(
                  CAPTIONS.local("assign-element"),
                  !grid.selectedRows().isEmpty(),
                  this::assignElement));
          menu.add(
              Menus.action(CAPTIONS.local("open"), !grid.selectedRows().isEmpty(), this::open));
        });
    grid.control()
        .addListener(
            SWT.MouseDoubleClick,
            event -> {
              if (grid.control().getRowPositionByY(event.y) > 0
                  && !model.isEditable(grid.column())) {
                open();
              }
            });
    return frame;
  }

  @Override
  public void refresh() {
    model.update(samples.get(), search.words());
    grid.refresh();
  }

  private void open() {
    if (!grid.selectedRows().isEmpty()) {
      Editors.open(model.subject(grid.selectedRows().first(), grid.column()));
    }
  }

  private void assignElement() {
    List<Sample> chosen = grid.selectedRows().stream().map(model::sample).toList();
    if (chosen.isEmpty()) {
      Dialogs.refuse(CAPTIONS.text("select-samples"));
    } else {
      Dialogs.askName(
          CAPTIONS.local("Sample.element"),
          CAPTIONS.local("element-for", Text.of(chosen.size())),
          "",
          name -> () -> new SiteEdits(context.open()).assignElement(chosen, name));
    }
  }

  private void fillColumns(IMenuManager menu) {
    model.offered().stream()
        .collect(
            Collectors.groupingBy(
                column -> column.method().local(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (method, columns) -> {
              MenuManager results = new MenuManager(method);
              columns.forEach(
                  column ->
                      results.add(
                          Menus.check(
                              Titles.flat(column.output().caption().local()),
                              model.shows(column),
                              () -> {
                                model.toggle(column);
                                refresh();
                              })));
              menu.add(results);
            });
  }
}
