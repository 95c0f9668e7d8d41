package org.gruntlab.ui;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Context menus and small toolbars. */
public final class Menus {
  private Menus() {}

  /** Gives a control a context menu that is filled anew each time. */
  public static Menu attach(Control control, Consumer<IMenuManager> fill) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(fill::accept);
    control.setMenu(manager.createContextMenu(control));
    control.addDisposeListener(event -> manager.dispose());
    return control.getMenu();
  }

  public static IAction action(String label, boolean enabled, Runnable work) {
    IAction action = action(label, IAction.AS_PUSH_BUTTON, work);
    action.setEnabled(enabled);
    return action;
  }

  public static IAction check(String label, boolean checked, Runnable work) {
    IAction action = action(label, IAction.AS_CHECK_BOX, work);
    action.setChecked(checked);
    return action;
  }

  /** A button with an icon and a tooltip. */
  public static ToolItem tool(ToolBar bar, String icon, String tip, Runnable work) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(Icons.image(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }

  public static Button button(Composite parent, String label, Runnable work) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  private static IAction action(String label, int style, Runnable work) {
    // JFace takes what follows an @ for a key, unless the text ends in one.
    return new Action(Dialogs.literal(label) + (label.contains("@") ? "@" : ""), style) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
