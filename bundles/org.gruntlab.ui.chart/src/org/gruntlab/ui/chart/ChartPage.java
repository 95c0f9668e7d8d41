package org.gruntlab.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolItem;
import org.gruntlab.core.edit.HandleEdits;
import org.gruntlab.core.edit.TestEdits;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.EditorPage;
import org.gruntlab.ui.Menus;

/** A test's graphs, tied to its readings. */
public final class ChartPage implements EditorPage {
  static final Captions CAPTIONS = Captions.of(ChartPage.class);

  private EditorContext context;
  private ChartPanel panel;
  private ToolItem reset;

  @Override
  public Text title() {
    return CAPTIONS.text("graphs");
  }

  @Override
  public boolean appliesTo(EObject subject) {
    return subject instanceof LabTest;
  }

  @Override
  public Control create(Composite parent, EditorContext editor) {
    context = editor;
    panel = new ChartPanel(parent, this::showState);
    reset =
        Menus.tool(
            panel.tools(), "reset", CAPTIONS.local("reset"), () -> handleEdits().reset(handles()));
    ChartCanvas canvas = panel.canvas();
    canvas.onPick(point -> point.source().ifPresent(context::pick));
    canvas.onDrop((handle, value) -> handleEdits().move(handle, value));
    context.onPick(canvas::highlight);
    Menus.attach(canvas.control(), this::fillMenu);
    return panel.control();
  }

  @Override
  public void refresh() {
    panel.show(context.evaluation().outcome().plots());
  }

  private void showState() {
    boolean allowed = context.edits().isAllowed();
    panel.canvas().setDraggable(allowed);
    reset.setEnabled(allowed && handles().stream().anyMatch(handleEdits()::isOverridden));
  }

  private void fillMenu(IMenuManager menu) {
    TestEdits edits = context.edits();
    Optional<Address> row =
        panel
            .canvas()
            .hovered()
            .flatMap(Point::source)
            .filter(
                place ->
                    edits.isAllowed() && Stored.table(edits.test(), place.table()).isPresent());
    menu.add(
        Menus.action(
            CAPTIONS.local("exclude"),
            row.isPresent(),
            () ->
                edits.exclude(
                    context.evaluation().declaration().table(row.get().table()).orElseThrow(),
                    Set.of(row.get().row()),
                    true)));
    handles().stream()
        .filter(handleEdits()::isOverridden)
        .forEach(
            handle ->
                menu.add(
                    Menus.action(
                        CAPTIONS.local("reset-one", handle.name()),
                        edits.isAllowed(),
                        () -> handleEdits().reset(List.of(handle)))));
    menu.add(new Separator());
    panel.fillMenu(menu);
  }

  private List<Handle> handles() {
    return panel.canvas().plot().map(Plot::handles).orElse(List.of());
  }

  private HandleEdits handleEdits() {
    return new HandleEdits(context.edits());
  }
}
