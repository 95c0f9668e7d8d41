package org.gruntlab.ui.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.gruntlab.core.plugins.Faults;
import org.gruntlab.method.text.Text;
import org.gruntlab.ui.Dialogs;

/** Names the plugins that have failed, in a window that lets the work go on. */
public final class FaultNotices {
  private final Queue<Faults.Fault> untold = new ConcurrentLinkedQueue<>();

  private final List<Faults.Fault> shown = new ArrayList<>();
  private Optional<Notice> notice = Optional.empty();

  private FaultNotices() {}

  /** Tells of the faults so far, and of later ones. Call it on the UI thread. */
  public static void start() {
    FaultNotices notices = new FaultNotices();
    Display display = Display.getCurrent();
    Faults.listen(
        fault -> {
          notices.untold.add(fault);
          if (!display.isDisposed()) {
            display.asyncExec(notices::tell);
          }
        });
  }

  private void tell() {
    List<Faults.Fault> faults = Stream.generate(untold::poll).takeWhile(Objects::nonNull).toList();
    if (!faults.isEmpty() && !PlatformUI.getWorkbench().isClosing()) {
      // One window holds all that has not been dismissed.
      if (notice.map(Notice::getShell).isEmpty()) {
        shown.clear();
      }
      notice.ifPresent(Notice::close);
      shown.addAll(faults);
      notice =
          Optional.of(
              new Notice(
                  Text.join("\n\n", shown)
                      .plus("\n\n", PluginsDialog.CAPTIONS.text("carries-on"))));
      notice.get().open();
    }
  }

  private static final class Notice extends MessageDialog {
    Notice(Text words) {
      super(
          Dialogs.shell(),
          PluginsDialog.CAPTIONS.local("title"),
          null,
          Dialogs.literal(words.local()),
          WARNING,
          0,
          IDialogConstants.OK_LABEL);
      setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
      setBlockOnOpen(false);
    }
  }
}
