package org.gruntlab.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** A box whose text is handed over on Enter or on leaving it, and taken back on Escape. */
public final class EntryBox {
  private final Text box;
  private final Consumer<String> commit;
  private String stored = "";

  public EntryBox(Composite parent, Consumer<String> commit) {
    this.commit = commit;
    box = new Text(parent, SWT.BORDER | SWT.SINGLE);
    box.addListener(SWT.FocusOut, event -> commit());
    box.addListener(
        SWT.DefaultSelection,
        event -> {
          commit();
          if (!box.isDisposed()) {
            box.traverse(SWT.TRAVERSE_TAB_NEXT);
          }
        });
    box.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            box.setText(stored);
          }
        });
  }

  /** Hands over what is being typed anywhere in the window, so that a command sees it. */
  public static void commitPending() {
    Control focused = Display.getCurrent().getFocusControl();
    if (focused instanceof Text || focused instanceof Combo) {
      focused.notifyListeners(SWT.FocusOut, new Event());
    }
  }

  public Text box() {
    return box;
  }

  /** Shows the stored value, unless the user is typing over that same one. */
  public void show(String value) {
    if (!value.equals(stored)) {
      stored = value;
      box.setText(value);
    }
  }

  private void commit() {
    String typed = box.getText();
    if (!typed.equals(stored)) {
      // If the edit is refused or changes nothing, the stored value is what stays in view.
      box.setText(stored);
      commit.accept(typed);
    }
  }
}
