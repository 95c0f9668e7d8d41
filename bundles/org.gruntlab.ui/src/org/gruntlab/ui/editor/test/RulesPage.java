package org.gruntlab.ui.editor.test;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.method.outcome.Verdict;
import org.gruntlab.method.text.Text;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Icons;
import org.gruntlab.ui.editor.OwnPage;
import org.gruntlab.ui.widgets.Rows;

/** The standard's rules for this test: kept, broken and not checked. */
final class RulesPage extends OwnPage {
  private EditorContext context;
  private Rows<Verdict> rows;

  @Override
  public Text title() {
    return TestPane.CAPTIONS.text("rules");
  }

  @Override
  public Control create(Composite parent, EditorContext editor) {
    context = editor;
    rows =
        new Rows<Verdict>(parent)
            .column(TestPane.CAPTIONS.local("clause"), 33, verdict -> verdict.rule().clause())
            .column(TestPane.CAPTIONS.local("state"), 30, verdict -> verdict.state().text().local())
            .column(
                TestPane.CAPTIONS.local("rule"), 37, verdict -> verdict.rule().caption().local())
            .icon(
                verdict ->
                    Icons.image(
                        switch (verdict.state()) {
                          case KEPT -> "approve";
                          case BROKEN -> "warning";
                          case NOT_CHECKED -> "unknown";
                        }))
            .onOpen(
                verdict ->
                    context.evaluation().outcome().findings().stream()
                        .filter(finding -> finding.clause().equals(verdict.rule().clause()))
                        .flatMap(finding -> finding.place().stream())
                        .findFirst()
                        .ifPresent(context::pick));
    return rows.control();
  }

  @Override
  public void refresh() {
    rows.show(context.evaluation().outcome().rules());
  }
}
