package org.gruntlab.ui;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.method.text.Text;

/**
 * A tab of an editor. Contributed to {@code org.gruntlab.ui.editorPages}; each editor makes its
 * own.
 */
public interface EditorPage {
  Text title();

  /**
   * Whether it belongs in the editor of this test, sample, borehole, element, apparatus or project.
   */
  boolean appliesTo(EObject subject);

  /** Called once, when the tab is first shown. */
  Control create(Composite parent, EditorContext context);

  /** Called after {@link #create}, and whenever the project has changed and the tab is in view. */
  void refresh();

  /** Offers to show where a result of the test comes from; true brings this tab to the front. */
  default boolean explain(String resultKey) {
    return false;
  }
}
