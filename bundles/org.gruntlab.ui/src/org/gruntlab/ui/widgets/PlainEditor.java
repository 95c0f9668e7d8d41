package org.gruntlab.ui.widgets;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** An editor that has nothing of its own to save: it is the project that is saved. */
public abstract class PlainEditor extends EditorPart {
  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Never dirty, so never asked.
  }

  @Override
  public void doSaveAs() {
    // Not allowed, so never asked.
  }

  protected <T> T subject(Class<T> type) {
    return type.cast(((PartInput<?>) getEditorInput()).subject());
  }
}
