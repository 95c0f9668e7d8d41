package org.gruntlab.ui;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.gruntlab.method.input.Address;
import org.gruntlab.model.LabTest;
import org.gruntlab.ui.editor.ItemEditor;
import org.gruntlab.ui.widgets.PartInput;

/** Opens the editor of anything in a project. */
public final class Editors {
  private Editors() {}

  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Objects.requireNonNullElseGet(
            workbench.getActiveWorkbenchWindow(), () -> workbench.getWorkbenchWindows()[0])
        .getActivePage();
  }

  /** Opens the editor, and gives what its parts share. */
  public static EditorContext open(EObject subject) {
    return ((ItemEditor) open(new PartInput<>(subject, () -> Titles.brief(subject)), ItemEditor.ID))
        .context();
  }

  /** Opens a test at one of its fields, rows or cells. */
  public static void reveal(LabTest test, Optional<Address> place) {
    EditorContext context = open(test);
    place.ifPresent(context::pick);
  }

  public static IEditorPart open(IEditorInput input, String editorId) {
    try {
      return page().openEditor(input, editorId);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  public static IViewPart showView(String id) {
    try {
      return page().showView(id);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }
}
