package org.gruntlab.ui.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.gruntlab.model.LabTest;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Icons;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.editor.site.SitePane;
import org.gruntlab.ui.editor.test.TestPane;
import org.gruntlab.ui.widgets.PlainEditor;

/** The editor of a test, sample, borehole, element, apparatus or project. */
public final class ItemEditor extends PlainEditor {
  public static final String ID = "org.gruntlab.ui.editor";

  private EditorContext context;
  private Pane pane;
  private Composite frame;
  private boolean outdated;

  @Override
  public void createPartControl(Composite parent) {
    EObject subject = subject(EObject.class);
    context = new EditorContext(Workspace.get().projectOf(subject).orElseThrow(), subject);
    setTitleImage(Icons.of(subject));
    frame = parent;
    pane =
        subject instanceof LabTest ? new TestPane(parent, context) : new SitePane(parent, context);
    pane.refresh();
    Workspace.get().onChange(parent, this::projectChanged);
  }

  public EditorContext context() {
    return context;
  }

  /** Brings an editor that was hidden up to date. */
  public void shown() {
    if (outdated && isPresent()) {
      outdated = false;
      pane.refresh();
    }
  }

  @Override
  public void setFocus() {
    shown();
    pane.focus();
  }

  private void projectChanged() {
    if (!isPresent()) {
      getSite().getPage().closeEditor(this, false);
      return;
    }
    setPartName(getEditorInput().getName());
    outdated = true;
    if (frame.isVisible()) {
      shown();
    }
  }

  private boolean isPresent() {
    return Workspace.get().projectOf(context.subject()).isPresent();
  }
}
