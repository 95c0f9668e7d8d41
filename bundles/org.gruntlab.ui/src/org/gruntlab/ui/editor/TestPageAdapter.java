package org.gruntlab.ui.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.EditorPage;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.page.TestPage;

/** Fits a plugin's {@link TestPage} into an editor, keeping the project itself out of its reach. */
final class TestPageAdapter implements EditorPage {
  private final TestPage page;
  private EditorContext context;

  TestPageAdapter(TestPage page) {
    this.page = page;
  }

  @Override
  public Text title() {
    return page.title();
  }

  @Override
  public boolean appliesTo(EObject subject) {
    return subject instanceof LabTest test
        && Workspace.get()
            .installation()
            .methods()
            .byId(test.getMethod())
            .filter(method -> page.appliesTo(method.declaration()))
            .isPresent();
  }

  @Override
  public Control create(Composite parent, EditorContext given) {
    context = given;
    return page.create(parent);
  }

  @Override
  public void refresh() {
    page.show(context.evaluation().sheet(), context.evaluation().outcome());
  }
}
