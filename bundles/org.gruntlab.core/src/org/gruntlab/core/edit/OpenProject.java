package org.gruntlab.core.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.gruntlab.core.FileException;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.evaluate.Evaluator;
import org.gruntlab.core.evaluate.Snapshots;
import org.gruntlab.core.importing.Account;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Merger;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;

/** A project being worked on: its file, its undo history and its current outcomes. */
public final class OpenProject {
  private final Project project;
  private final Methods methods;
  private final BasicCommandStack history = new BasicCommandStack();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Evaluator evaluator;
  private Optional<Path> file;
  private boolean editing;

  /** A change of the model, which may give something back or be refused. */
  @FunctionalInterface
  public interface Edit<T, E extends Exception> {
    T apply() throws E;
  }

  /** Opens a project that has no file yet. */
  public OpenProject(Project project, Methods methods) {
    this.project = project;
    this.methods = methods;
    file = Optional.empty();
    evaluator = new Evaluator(methods);
    history.addCommandStackListener(event -> listeners.forEach(Runnable::run));
  }

  public static OpenProject read(Path file, Methods methods) throws FileException {
    OpenProject open = new OpenProject(ProjectFile.read(file), methods);
    open.file = Optional.of(file);
    return open;
  }

  public Project project() {
    return project;
  }

  public Optional<Path> file() {
    return file;
  }

  /** For undo and redo. */
  public CommandStack history() {
    return history;
  }

  public boolean isDirty() {
    return history.isSaveNeeded();
  }

  public Evaluation evaluate(LabTest test) {
    return evaluator.evaluate(test);
  }

  /** Calls the listener after each edit, undo, redo and save. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /**
   * Makes a change as one undo step. If it throws, it is taken back; if it changes nothing, it
   * leaves no step. An edit within an edit is part of it.
   *
   * @param scope holds everything that the edit changes
   */
  public <T, E extends Exception> T edit(Text label, EObject scope, Edit<T, E> edit) throws E {
    if (editing) {
      return edit.apply();
    }
    editing = true;
    ChangeRecorder recorder = new ChangeRecorder(scope);
    boolean done = false;
    try {
      T given = edit.apply();
      done = true;
      return given;
    } finally {
      ChangeDescription change = recorder.endRecording();
      recorder.dispose();
      editing = false;
      if (!done) {
        change.apply();
      } else if (!change.getObjectChanges().isEmpty()) {
        history.execute(new RecordedCommand(label, change, () -> evaluator.forget(scope)));
      }
    }
  }

  /** {@link #edit} for a change that gives nothing and cannot be refused. */
  public void change(Text label, EObject scope, Runnable change) {
    edit(
        label,
        scope,
        () -> {
          change.run();
          return scope;
        });
  }

  /** Imports all of the files as one undo step, or none of them. */
  public Account importAll(List<Import> imports) throws FileException {
    return edit(
        TestEdits.CAPTIONS.text("import"),
        project,
        () -> Merger.importInto(project, imports, methods));
  }

  public void saveAs(Path target) throws FileException {
    Projects.tests(project).forEach(test -> Snapshots.renew(evaluate(test)));
    ProjectFile.write(project, target);
    file = Optional.of(target);
    history.saveIsDone();
    listeners.forEach(Runnable::run);
  }
}
