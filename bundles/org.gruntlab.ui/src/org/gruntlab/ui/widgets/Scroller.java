package org.gruntlab.ui.widgets;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.gruntlab.ui.Dialogs;

/** A column of controls that is as wide as its place, and scrolls down. */
public final class Scroller {
  private final ScrolledComposite frame;
  private final Composite content;

  public Scroller(Composite parent, int columns) {
    frame = new ScrolledComposite(parent, SWT.V_SCROLL);
    frame.setExpandHorizontal(true);
    frame.setExpandVertical(true);
    frame.setShowFocusedControl(true);
    frame.getVerticalBar().setIncrement(24);
    content = new Composite(frame, SWT.NONE);
    content.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    content.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .extendedMargins(8, 12, 6, 6)
        .spacing(6, 3)
        .applyTo(content);
    frame.setContent(content);
    frame.addListener(SWT.Resize, event -> reflow());
  }

  public ScrolledComposite control() {
    return frame;
  }

  public Composite content() {
    return content;
  }

  public void clear() {
    Stream.of(content.getChildren()).forEach(Control::dispose);
  }

  /** Call it after the controls have changed. */
  public void reflow() {
    if (frame.getClientArea().width > 0) {
      frame.setMinHeight(content.computeSize(frame.getClientArea().width, SWT.DEFAULT).y);
      content.layout();
    }
  }

  /** Adds a bold line across all columns. */
  public Label heading(String words) {
    Label label = line(words);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    ((GridData) label.getLayoutData()).verticalIndent = content.getChildren().length > 1 ? 8 : 0;
    return label;
  }

  /** Adds wrapped text across all columns. */
  public Label line(String words) {
    Label label = wrapped(content, words);
    ((GridData) label.getLayoutData()).horizontalSpan =
        ((GridLayout) content.getLayout()).numColumns;
    return label;
  }

  /** Text that takes the spare width of a grid's row. */
  public static Label wrapped(Composite parent, String words) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(Dialogs.literal(words));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(40, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }
}
