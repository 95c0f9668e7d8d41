package org.gruntlab.ui.editor.test;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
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
    for (PageFolder folder : List.of(tables.folder(), graphs)) {
      folder.offerEnlarging(whole -> enlarge(folder, whole));
    }
    context.onPick(
        place -> {
          if (enlargedToExplain) {
            enlarge(graphs, false);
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
              enlarge(graphs, true);
              enlargedToExplain = true;
              graphs.show(page);
            });
  }

  private void enlarge(PageFolder folder, boolean whole) {
    enlargedToExplain = false;
    folder.enlarge(sashes, whole);
  }
}
