package org.gruntlab.ui.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.core.store.ProjectHome;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.ui.Background;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Workspace;

/** Saves projects, asking before anything of another's is replaced. */
final class Saving {
  private static final Captions CAPTIONS = ProjectFiles.CAPTIONS;

  private Saving() {}

  /** Whether it was saved. */
  static boolean saveAs(OpenProject open) {
    return Dialogs.fileToSave(
            CAPTIONS.local("save"),
            ProjectFiles.stem(Workspace.get().fileName(open)),
            ProjectFile.EXTENSION)
        .map(file -> save(open, file))
        .orElse(false);
  }

  static boolean save(OpenProject open, Path file) {
    try {
      if (ProjectFiles.holding(file).anyMatch(other -> other != open)
          && open.home().filter(home -> home.is(file)).isEmpty()) {
        throw new FileException(file, 0, CAPTIONS.text("open-elsewhere"));
      }
      Optional<ProjectHome> own = open.home().filter(home -> home.is(file));
      if (own.isPresent()) {
        own.get().claim();
        if (own.get().isChanged()) {
          return saveChanged(open, own.get());
        }
      }
      write(open, file);
      return true;
    } catch (FileException e) {
      return Dialogs.ask(
                  CAPTIONS.local("not-saved", e.problem()),
                  CAPTIONS.local("save-as"),
                  IDialogConstants.CANCEL_LABEL)
              == 0
          && saveAs(open);
    }
  }

  private static boolean saveChanged(OpenProject open, ProjectHome home) throws FileException {
    int answer =
        Dialogs.ask(
            CAPTIONS.local("changed-on-disk", Text.of(home.file().toString())),
            CAPTIONS.local("save-as"),
            CAPTIONS.local("overwrite"),
            IDialogConstants.CANCEL_LABEL);
    if (answer == 1) {
      home.allowReplacing();
      write(open, home.file());
      return true;
    }
    return answer == 0 && saveAs(open);
  }

  private static void write(OpenProject open, Path file) throws FileException {
    open.saveAs(file);
    RecentFiles.add(file);
    Background.report(CAPTIONS.local("saved", Text.of(file.toString())));
    ProjectFiles.claim(open);
  }
}
