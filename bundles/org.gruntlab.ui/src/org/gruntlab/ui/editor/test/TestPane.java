package org.gruntlab.ui.editor.test;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.method.text.Captions;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.editor.PageFolder;
import org.gruntlab.ui.editor.Pane;

/** Fields on the left; tables above results and graphs on the right. */
public final class TestPane implements Pane {
  static final Captions CAPTIONS = Captions.of(TestPane.class);

  private final List<Pane> parts;
  private final TablesFolder tables;
  private final PageFolder graphs;
  private final List<SashForm> sashes;
  private boolean enlargedToExplain;

  public TestPane(Composite parent, EditorContext context) {
    SashForm columns = new SashForm(parent, SWT.HORIZONTAL);
    FieldsForm fields = new FieldsForm(columns, context);
    SashForm rows = new SashForm(columns, SWT.VERTICAL);
    tables = new TablesFolder(rows, context);
    SashForm below = new SashForm(rows, SWT.HORIZONTAL);
    PageFolder outcome =
        new PageFolder(
            below,
            context,
            List.of(new ResultsPage(this::explain), new RulesPage(), new HistoryPage(context)));
    graphs = new PageFolder(below, context, PageFolder.contributed(context.subject()));
    columns.setWeights(29, 71);
    rows.setWeights(41, 59);
    below.setWeights(40, 60);
    parts = List.of(fields, tables, outcome, graphs);
    sashes = List.of(columns, rows, below);
    for (CTabFolder folder : List.of(tables.control(), graphs.control())) {
      folder.setMaximizeVisible(true);
      folder.addCTabFolder2Listener(
          CTabFolder2Listener.maximizeAdapter(event -> enlarge(folder, true)));
      folder.addCTabFolder2Listener(
          CTabFolder2Listener.restoreAdapter(event -> enlarge(folder, false)));
    }
    context.onPick(
        place -> {
          if (enlargedToExplain) {
            enlarge(graphs.control(), false);
          }
        });
  }

  @Override
  public void refresh() {
    parts.forEach(Pane::refresh);
  }

  @Override
  public void focus() {
    tables.focus();
  }

  private void explain(String resultKey) {
    graphs.pages().stream()
        .filter(page -> page.explain(resultKey))
        .findFirst()
        .ifPresent(
            page -> {
              enlarge(graphs.control(), true);
              enlargedToExplain = true;
              graphs.show(page);
            });
  }

  /** Gives a folder the whole editor, or takes it back. */
  private void enlarge(CTabFolder folder, boolean whole) {
    enlargedToExplain = false;
    folder.setMaximized(whole);
    for (Control part = folder; sashes.contains(part.getParent()); part = part.getParent()) {
      ((SashForm) part.getParent()).setMaximizedControl(whole ? part : null);
    }
    if (whole) {
      // The focus may have been in a part that is now hidden, and then no key would work.
      folder.forceFocus();
    }
  }
}
