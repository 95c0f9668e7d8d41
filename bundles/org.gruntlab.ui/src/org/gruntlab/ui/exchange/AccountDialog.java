package org.gruntlab.ui.exchange;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.core.Problem;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.ui.Background;
import org.gruntlab.ui.Dialogs;

/**
 * Tells what an import or an export did, with every note in a list that can be scrolled and copied.
 */
public final class AccountDialog extends MessageDialog {
  private final List<Problem> notes;

  private AccountDialog(String summary, List<Problem> notes) {
    super(
        Dialogs.shell(),
        "Gruntlab",
        null,
        Dialogs.literal(summary),
        notes.stream().allMatch(note -> note.finding().severity() == Severity.INFO)
            ? INFORMATION
            : WARNING,
        0,
        IDialogConstants.OK_LABEL);
    this.notes = notes;
  }

  /** With no notes, the status line is enough. */
  public static void show(Text summary, List<Problem> notes) {
    Background.report(summary.local());
    if (!notes.isEmpty()) {
      new AccountDialog(summary.local(), notes).open();
    }
  }

  /** A problem with its file's name, less the folders. */
  static String line(Problem note) {
    return new Problem(note.file().getFileName(), note.line(), note.finding()).text().local();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createCustomArea(Composite parent) {
    StyledText list = Controls.report(parent, 220);
    list.setText(
        notes.stream()
            .sorted(Comparator.comparing(note -> note.finding().severity()))
            .map(AccountDialog::line)
            .collect(Collectors.joining("\n")));
    return list;
  }
}
