package org.gruntlab.ui.app;

import java.util.List;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.gruntlab.ui.Icons;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.commands.SafeKeeping;
import org.gruntlab.ui.commands.VerbHandler;
import org.gruntlab.ui.editor.ItemEditor;

/** The window: its size, its title, and which editor the commands act on. */
public final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static IStatusLineManager statusLine;

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  public static IStatusLineManager statusLine() {
    return statusLine;
  }

  @Override
  public void preWindowOpen() {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    getWindowConfigurer()
        .setInitialSize(
            new org.eclipse.swt.graphics.Point(
                Math.min(screen.width, 1680), Math.min(screen.height, 1000)));
    getWindowConfigurer().setShowCoolBar(true);
    getWindowConfigurer().setShowStatusLine(true);
    getWindowConfigurer().setTitle("Gruntlab");
  }

  @Override
  public void postWindowCreate() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    statusLine = getWindowConfigurer().getActionBarConfigurer().getStatusLineManager();
    window.getShell().setImage(Icons.image("gruntlab"));
    VerbHandler.activateAll(window);
    Workspace.get().onChange(window.getShell(), this::showTitle);
    Workspace.get().onSelect(window.getShell(), this::showTitle);
    // “Saved” must not stay on after the next edit.
    Workspace.get().onChange(window.getShell(), () -> statusLine.setMessage(null));
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof ItemEditor editor) {
                  Workspace.get().select(List.of(editor.context().subject()));
                }
              }

              @Override
              public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof ItemEditor editor) {
                  editor.shown();
                }
              }
            });
  }

  @Override
  public void postWindowOpen() {
    SafeKeeping.start(getWindowConfigurer().getWindow().getShell());
  }

  private void showTitle() {
    getWindowConfigurer()
        .setTitle(
            Workspace.get()
                    .current()
                    .map(
                        open ->
                            (open.isDirty() ? "*" : "") + Workspace.get().fileName(open) + " — ")
                    .orElse("")
                + "Gruntlab");
  }
}
