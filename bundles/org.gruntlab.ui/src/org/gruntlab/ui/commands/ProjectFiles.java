package org.gruntlab.ui.commands;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.Account;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Importers;
import org.gruntlab.core.importing.Reading;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.io.table.TableMapping;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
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
        monitor ->
            OpenProject.of(
                new Importers(installation).readAll(installation.demoFiles()),
                installation.methods()),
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
    return Saving.saveAs(open);
  }

  public static boolean save(OpenProject open, Path file) {
    return Saving.save(open, file);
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
    if (answer == 1) {
      SafeKeeping.giveUp(open);
    }
    return answer == 1 || answer == 0 && save(open);
  }

  /** Shows recovered edits, in place of the same file if that is open and unchanged. */
  static void showRestored(OpenProject open, String name) {
    List<OpenProject> outdated =
        open.file().stream()
            .flatMap(ProjectFiles::holding)
            .filter(other -> !other.isDirty())
            .toList();
    Workspace.get().add(open, stem(name));
    outdated.forEach(Workspace.get()::remove);
    Editors.open(open.project());
    claim(open);
  }

  /** Takes the project's lock, or tells who has it. */
  static void claim(OpenProject open) {
    try {
      if (open.home().isPresent()) {
        open.home().get().claim();
      }
    } catch (FileException e) {
      Dialogs.inform(
          CAPTIONS.text(
              "in-use",
              Text.of(e.problem().file().toString()).plus(": ", e.problem().finding().message())));
    }
  }

  static Text moment(Instant time) {
    return Text.of(
        DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm")
            .format(time.atZone(ZoneId.systemDefault())));
  }

  private static void open(Path file) {
    Methods methods = Workspace.get().installation().methods();
    Background.run(
        CAPTIONS.local("open"),
        monitor -> OpenProject.read(file, methods),
        read -> {
          OpenProject open = holding(file).findFirst().orElse(read);
          if (open == read) {
            Workspace.get().add(open, "");
          }
          RecentFiles.add(file);
          Editors.open(open.project());
          claim(open);
        },
        problem -> offerBackup(file, problem));
  }

  private static void offerBackup(Path file, Problem problem) {
    File backup = ProjectFile.backup(file).toFile();
    if (!backup.isFile()) {
      Dialogs.refuse(problem);
    } else if (Dialogs.ask(
            CAPTIONS.local(
                "open-backup", problem, moment(Instant.ofEpochMilli(backup.lastModified()))),
            CAPTIONS.local("backup"),
            IDialogConstants.CANCEL_LABEL)
        == 0) {
      Methods methods = Workspace.get().installation().methods();
      Background.run(
          CAPTIONS.local("open"),
          monitor -> OpenProject.restoreBackup(file, methods),
          open ->
              showRestored(
                  open,
                  CAPTIONS.local("restored-name", Text.of(stem(file.getFileName().toString())))
                      + ProjectFile.EXTENSION));
    }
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

  static Stream<OpenProject> holding(Path file) {
    return Workspace.get().projects().stream()
        .filter(open -> open.home().filter(home -> home.is(file)).isPresent());
  }

  private static OpenProject empty() {
    return new OpenProject(Models.project(), Workspace.get().installation().methods());
  }

  static String stem(String fileName) {
    return fileName.replaceFirst("\\.[^.]*$", "");
  }
}
