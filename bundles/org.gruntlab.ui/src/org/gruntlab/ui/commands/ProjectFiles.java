package org.gruntlab.ui.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.Account;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Importers;
import org.gruntlab.core.importing.Merger;
import org.gruntlab.core.importing.Reading;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.io.table.TableMapping;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Project;
import org.gruntlab.ui.Background;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.exchange.AccountDialog;
import org.gruntlab.ui.exchange.TableWizard;
import org.gruntlab.ui.views.StartPage;

/** Creates, opens, imports into, saves and closes projects. */
public final class ProjectFiles {
  static final Captions CAPTIONS = Captions.of(ProjectFiles.class);

  private ProjectFiles() {}

  static void create() {
    OpenProject open = empty();
    Workspace.get().add(open, CAPTIONS.local("untitled"));
    Editors.open(open.project());
  }

  static void chooseAndOpen() {
    Dialogs.filesToOpen(CAPTIONS.local("open"), List.of(ProjectFile.EXTENSION))
        .forEach(file -> take(List.of(file), Optional.empty()));
  }

  static void chooseAndImport() {
    take(
        Dialogs.filesToOpen(
            CAPTIONS.local("import"), new Importers(Workspace.get().installation()).extensions()),
        Workspace.get().current());
  }

  /** The demo is made anew from its sheets, so it can be changed freely. */
  public static void openDemo() {
    Installation installation = Workspace.get().installation();
    Background.run(
        CAPTIONS.local("open"),
        monitor -> {
          Project project = Models.project();
          Merger.importInto(
              project,
              new Importers(installation).readAll(List.of(Installation.demoFolder())),
              installation.methods());
          return evaluated(new OpenProject(project, installation.methods()), monitor);
        },
        open -> {
          Workspace.get().add(open, "demo");
          Projects.tests(open.project()).stream()
              .filter(test -> !open.evaluate(test).outcome().plots().isEmpty())
              .findFirst()
              .ifPresent(Editors::open);
        });
  }

  /**
   * Opens the files that are projects, and imports the rest: into this project, or else a new one.
   */
  public static void take(List<Path> files, Optional<OpenProject> into) {
    files.stream().filter(ProjectFile::isProject).forEach(ProjectFiles::open);
    List<Path> others = files.stream().filter(file -> !ProjectFile.isProject(file)).toList();
    if (!others.isEmpty()) {
      Importers importers = new Importers(Workspace.get().installation());
      Background.run(
          CAPTIONS.local("import"),
          monitor -> areBareTables(others, importers),
          bare -> {
            if (bare) {
              importTables(others, into);
            } else {
              read(others, importers, into);
            }
          });
    }
  }

  static void chooseAndImportTable() {
    List<Path> files = Dialogs.filesToOpen(CAPTIONS.local("import"), TableMapping.TABLE_EXTENSIONS);
    if (!files.isEmpty()) {
      importTables(files, Workspace.get().current());
    }
  }

  private static boolean areBareTables(List<Path> files, Importers importers) throws FileException {
    for (Path file : files) {
      boolean table =
          TableMapping.TABLE_EXTENSIONS.stream()
              .anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
      if (!table || !Files.isRegularFile(file) || importers.recognises(file)) {
        return false;
      }
    }
    return true;
  }

  private static void importTables(List<Path> files, Optional<OpenProject> into) {
    TableWizard.open(
        files,
        (inputs, mapping) -> read(inputs, mapping.reading(Workspace.get().installation()), into));
  }

  private static void read(List<Path> files, Reading reading, Optional<OpenProject> into) {
    Background.run(
        CAPTIONS.local("import"),
        monitor -> reading.readAll(files),
        imports ->
            Dialogs.attempt(
                () ->
                    merge(
                        imports,
                        into.filter(Workspace.get().projects()::contains)
                            .orElseGet(ProjectFiles::empty))));
  }

  /** Whether it was saved. */
  static boolean save(OpenProject open) {
    return open.file().map(file -> save(open, file)).orElseGet(() -> saveAs(open));
  }

  static boolean saveAs(OpenProject open) {
    return Dialogs.fileToSave(
            CAPTIONS.local("save"), stem(Workspace.get().fileName(open)), ProjectFile.EXTENSION)
        .map(file -> save(open, file))
        .orElse(false);
  }

  public static boolean save(OpenProject open, Path file) {
    return Dialogs.attempt(
        () -> {
          if (holding(file).filter(other -> other != open).isPresent()) {
            throw new FileException(file, 0, CAPTIONS.text("open-elsewhere"));
          }
          open.saveAs(file);
          RecentFiles.add(file);
          Background.report(CAPTIONS.local("saved", Text.of(file.toString())));
        });
  }

  static void close(OpenProject open) {
    if (mayClose(open)) {
      Workspace.get().remove(open);
      if (Workspace.get().projects().isEmpty()) {
        StartPage.open();
      }
    }
  }

  /** Offers to save a changed project; false if the user would rather keep it open. */
  public static boolean mayClose(OpenProject open) {
    if (!open.isDirty()) {
      return true;
    }
    int answer =
        Dialogs.ask(
            CAPTIONS.local("save-changes", Text.of(Workspace.get().fileName(open))),
            CAPTIONS.local("save"),
            CAPTIONS.local("discard"),
            IDialogConstants.CANCEL_LABEL);
    return answer == 1 || answer == 0 && save(open);
  }

  private static void open(Path file) {
    Methods methods = Workspace.get().installation().methods();
    Background.run(
        CAPTIONS.local("open"),
        monitor -> evaluated(OpenProject.read(file, methods), monitor),
        read -> {
          OpenProject open = holding(file).orElse(read);
          if (open == read) {
            Workspace.get().add(open, "");
          }
          RecentFiles.add(file);
          Editors.open(open.project());
        });
  }

  /** The navigator's marks need every outcome, and that is better waited for off the UI thread. */
  private static OpenProject evaluated(OpenProject open, IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, Projects.tests(open.project()).size());
    Projects.tests(open.project())
        .forEach(
            test -> {
              progress.split(1);
              open.evaluate(test);
            });
    return open;
  }

  private static void merge(List<Import> imports, OpenProject open) throws FileException {
    Account account = open.importAll(imports);
    if (!Workspace.get().projects().contains(open)) {
      Workspace.get().add(open, stem(imports.getFirst().file().path().getFileName().toString()));
    }
    Stream.of(account.added(), account.updated(), account.unchanged())
        .flatMap(List::stream)
        .findFirst()
        .ifPresent(Editors::open);
    AccountDialog.show(account.text(), account.notes());
  }

  private static Optional<OpenProject> holding(Path file) {
    return Workspace.get().projects().stream()
        .filter(open -> open.file().filter(own -> isSame(own, file)).isPresent())
        .findFirst();
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  private static OpenProject empty() {
    return new OpenProject(Models.project(), Workspace.get().installation().methods());
  }

  private static String stem(String fileName) {
    return fileName.replaceFirst("\\.[^.]*$", "");
  }
}
