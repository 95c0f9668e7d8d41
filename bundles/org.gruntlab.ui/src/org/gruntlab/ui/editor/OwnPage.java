package org.gruntlab.ui.editor;

import org.eclipse.emf.ecore.EObject;
import org.gruntlab.ui.EditorPage;

/** A page that its editor adds by itself. */
public abstract class OwnPage implements EditorPage {
  @Override
  public final boolean appliesTo(EObject subject) {
    return true;
  }
}
