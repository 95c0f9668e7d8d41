package org.gruntlab.ui.exchange;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.io.export.Export;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.ui.Background;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Workspace;

/** Asks where to export a project, and does it. */
public final class Exports {
  private static final Captions CAPTIONS = TableWizard.CAPTIONS;

  private Exports() {}

  public static void run(OpenProject open, Export form) {
    String name = Workspace.get().fileName(open).replaceFirst("\\.[^.]*$", "");
    Optional<Path> target =
        form == Export.SHEETS
            ? folder().map(folder -> within(folder, name))
            : Dialogs.fileToSave(CAPTIONS.local("export"), name, form.extension());
    target.ifPresent(
        path -> {
          // An open project may be read on the UI thread only.
          OpenProject copy = open.detachedCopy();
          Background.run(
              CAPTIONS.local("export"),
              monitor -> form.write(copy, path),
              notes ->
                  AccountDialog.show(CAPTIONS.text("exported", Text.of(path.toString())), notes));
        });
  }

  private static Optional<Path> folder() {
    DirectoryDialog dialog = new DirectoryDialog(Dialogs.shell());
    dialog.setText(CAPTIONS.local("export"));
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** A folder that holds something gets a new one, named after the project. */
  private static Path within(Path folder, String name) {
    String[] present = folder.toFile().list();
    return present == null || present.length == 0 ? folder : folder.resolve(name);
  }
}
