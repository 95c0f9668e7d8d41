package org.gruntlab.ui.page;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.text.Text;

/**
 * A tab beside a test's graphs. It is contributed as a {@code testPage} to the extension point
 * {@code org.gruntlab.ui.editorPages}. Each editor makes its own, and calls it on the UI thread, so
 * it must answer at once.
 */
public interface TestPage {
  /** The words on the tab. */
  Text title();

  /** Whether the tests of this method get the tab. */
  boolean appliesTo(Declaration method);

  /** Makes the tab's content. Called once, when the tab is first shown. */
  Control create(Composite parent);

  /**
   * Shows the test. Called after {@link #create}, and after each change while the tab is in view.
   */
  void show(Sheet sheet, Outcome outcome);
}
