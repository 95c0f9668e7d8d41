package org.gruntlab.core.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.FileException;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.evaluate.Evaluator;
import org.gruntlab.core.evaluate.Snapshots;
import org.gruntlab.core.importing.Account;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Merger;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.core.store.ProjectHome;
import org.gruntlab.core.store.Recovery;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.ModelPackage;
import org.gruntlab.model.Project;
import org.gruntlab.model.TestStatus;

/** A project being worked on: its file, its undo history and its current outcomes. */
public final class OpenProject {
  private final Project project;
  private final Methods methods;
  private final BasicCommandStack history = new BasicCommandStack();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Evaluator evaluator;

  /** The evaluation that each snapshot was last made from. */
  private final Map<LabTest, Evaluation> snapshotted = new HashMap<>();

  private Optional<ProjectHome> home = Optional.empty();
  private boolean restored;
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
    evaluator = new Evaluator(methods);
    history.addCommandStackListener(event -> listeners.forEach(Runnable::run));
  }

  /** Reads a project, taking no lock: for that, {@link ProjectHome#claim claim} its home. */
  public static OpenProject read(Path file, Methods methods) throws FileException {
    ProjectHome home = ProjectHome.at(file);
    OpenProject open = new OpenProject(ProjectFile.read(file), methods);
    open.home = Optional.of(home);
    return open;
  }

  /** Opens a project that is to be saved in a file, and claims that file. It need not exist yet. */
  public static OpenProject claim(Path file, Methods methods) throws FileException {
    ProjectHome home = ProjectHome.at(file);
    home.claim();
    try {
      OpenProject open =
          new OpenProject(Files.exists(file) ? ProjectFile.read(file) : Models.project(), methods);
      open.home = Optional.of(home);
      return open;
    } catch (FileException e) {
      home.release();
      throw e;
    }
  }

  /** Opens the unsaved state that a crash left. */
  public static OpenProject restore(Recovery recovery, Methods methods) throws FileException {
    OpenProject open = new OpenProject(recovery.read(), methods);
    open.home = recovery.origin().home();
    open.restored = true;
    return open;
  }

  /** Opens the version before a file's last save, as a project that has no file yet. */
  public static OpenProject restoreBackup(Path file, Methods methods) throws FileException {
    OpenProject open = new OpenProject(ProjectFile.read(ProjectFile.backup(file)), methods);
    open.restored = true;
    return open;
  }

  /** A new project of some files, with nothing to undo. */
  public static OpenProject of(List<Import> imports, Methods methods) throws FileException {
    OpenProject open = new OpenProject(Models.project(), methods);
    Merger.importInto(open.project, imports, open.evaluator);
    return open;
  }

  /** A copy with no file and no history, which another thread may use while this one is edited. */
  public OpenProject detachedCopy() {
    EcoreUtil.Copier copier =
        new EcoreUtil.Copier() {
          private static final long serialVersionUID = 1L;

          @Override
          protected void copyContainment(EReference reference, EObject original, EObject copy) {
            // Snapshots are most of a project's objects, and a save makes the drafts' anew.
            if (reference != ModelPackage.Literals.LAB_TEST__SNAPSHOT
                || !isRenewed((LabTest) original)) {
              super.copyContainment(reference, original, copy);
            }
          }
        };
    Project copy = (Project) copier.copy(project);
    copier.copyReferences();
    return new OpenProject(copy, methods);
  }

  public Project project() {
    return project;
  }

  public Optional<Path> file() {
    return home.map(ProjectHome::file);
  }

  public Optional<ProjectHome> home() {
    return home;
  }

  /** For undo and redo. */
  public CommandStack history() {
    return history;
  }

  public boolean isDirty() {
    return restored || history.isSaveNeeded();
  }

  public Evaluation evaluate(LabTest test) {
    return evaluator.evaluate(test);
  }

  /** What is known of a test without computing it. */
  public Optional<Evaluation> known(LabTest test) {
    return evaluator.known(test);
  }

  /** Computes some of its tests, on all cores. */
  public void evaluate(List<LabTest> tests) {
    evaluator.evaluateAll(tests);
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
    ChangeRecorder recorder = new Recorder(scope);
    boolean done = false;
    try {
      T given = edit.apply();
      done = true;
      return given;
    } finally {
      ChangeDescription change = recorder.endRecording();
      recorder.dispose();
      // The recorder adopts whatever has no container, and a later delete would then reach into
      // this step by way of the project, and spoil it.
      change.getObjectsToAttach().remove(project);
      editing = false;
      if (!done) {
        change.apply();
        evaluator.forget(scope);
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
        () -> Merger.importInto(project, imports, evaluator));
  }

  /**
   * Saves, and makes the target the project's file. Its own file is refused if that has changed on
   * disk; another is replaced, so ask the user first. Neither may be in another writer's hands.
   */
  public void saveAs(Path target) throws FileException {
    Optional<ProjectHome> own = home.filter(known -> known.is(target));
    ProjectHome next = own.isPresent() ? own.get() : ProjectHome.at(target);
    if (own.isEmpty()) {
      next.allowReplacing();
    }
    renewSnapshots();
    next.save(project);
    if (own.isEmpty()) {
      release();
    }
    home = Optional.of(next);
    restored = false;
    history.saveIsDone();
    listeners.forEach(Runnable::run);
  }

  /** Lets other writers have its file. */
  public void release() {
    home.ifPresent(ProjectHome::release);
  }

  private void renewSnapshots() {
    List<LabTest> tests = Projects.tests(project);
    evaluate(tests);
    snapshotted.keySet().retainAll(new HashSet<>(tests));
    for (LabTest test : tests) {
      if (isRenewed(test) && snapshotted.put(test, evaluate(test)) != evaluate(test)) {
        Snapshots.renew(evaluate(test));
      }
    }
  }

  private boolean isRenewed(LabTest test) {
    return test.getStatus() == TestStatus.DRAFT && methods.byId(test.getMethod()).isPresent();
  }
}
