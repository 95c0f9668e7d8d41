package org.gruntlab.ui.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A search box. */
public final class Search {
  private final Text box;

  public Search(Composite parent, String hint, Runnable changed) {
    box = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
    box.setMessage(hint);
    box.addListener(SWT.Modify, event -> changed.run());
    GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(box);
  }

  public boolean isEmpty() {
    return box.getText().isBlank();
  }

  public String words() {
    return box.getText();
  }
}
