package org.gruntlab.ui.plugins;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.gruntlab.core.plugins.Dropins;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Icons;
import org.gruntlab.ui.widgets.Rows;

/** The installed plugins, each with its faults. */
public final class PluginsDialog extends Dialog {
  static final Captions CAPTIONS = Captions.of(PluginsDialog.class);

  private static final int INSTALL = IDialogConstants.CLIENT_ID;
  private static final int REMOVE = INSTALL + 1;

  private Rows<Dropins.Entry> rows;

  public PluginsDialog() {
    super(Dialogs.shell());
  }

  /** Asks for jars, and installs them for this user. */
  public static void install() {
    for (Path jar : Dialogs.filesToOpen(CAPTIONS.local("install-title"), List.of(".jar"))) {
      Dialogs.attempt(() -> tell(Dropins.install(jar)));
    }
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(CAPTIONS.local("title"));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    rows =
        new Rows<Dropins.Entry>(area)
            .column(CAPTIONS.local("plugin"), 4, entry -> entry.text().local())
            .column(CAPTIONS.local("file"), 3, entry -> entry.file().toString())
            .column(CAPTIONS.local("faults"), 3, entry -> Text.join("; ", entry.faults()).local())
            .icon(entry -> entry.faults().isEmpty() ? null : Icons.image("warning"))
            .onOpen(
                entry ->
                    tell(
                        entry
                            .text()
                            .plus("\n", Text.of(entry.file().toString()))
                            .plus("\n\n", Text.join("\n", entry.faults()))));
    GridDataFactory.fillDefaults().grab(true, true).hint(900, 240).applyTo(rows.control());
    rows.show(Dropins.list());
    new Label(area, SWT.NONE).setText(CAPTIONS.local("trust"));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, INSTALL, CAPTIONS.local("install"), false);
    createButton(parent, REMOVE, CAPTIONS.local("remove"), false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  @Override
  protected void buttonPressed(int button) {
    switch (button) {
      case INSTALL -> install();
      case REMOVE ->
          rows.selected()
              .ifPresentOrElse(PluginsDialog::remove, () -> tell(CAPTIONS.text("select")));
      default -> {
        close();
        return;
      }
    }
    rows.show(Dropins.list());
  }

  private static void remove(Dropins.Entry entry) {
    if (Dialogs.ask(
            CAPTIONS.local("confirm", entry), IDialogConstants.NO_LABEL, IDialogConstants.YES_LABEL)
        == 1) {
      Dialogs.attempt(() -> tell(Dropins.remove(entry.file().getFileName().toString())));
    }
  }

  private static void tell(Text message) {
    MessageDialog.openInformation(
        Display.getCurrent().getActiveShell(),
        CAPTIONS.local("title"),
        Dialogs.literal(message.local()));
  }
}
