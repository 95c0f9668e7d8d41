package org.gruntlab.ui;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.model.LabTest;

/** The open projects, and what is selected among them. Use it on the UI thread only. */
public final class Workspace {
  private static final Workspace INSTANCE = new Workspace();

  private final Installation installation = Installation.load();
  private final SequencedMap<OpenProject, String> namesUntilSaved = new LinkedHashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> selectionListeners = new CopyOnWriteArrayList<>();
  private final Map<OpenProject, FirstCheck> checks = new HashMap<>();
  private List<EObject> selection = List.of();
  private OpenProject current;

  private Workspace() {}

  public static Workspace get() {
    return INSTANCE;
  }

  public Installation installation() {
    return installation;
  }

  public List<OpenProject> projects() {
    return List.copyOf(namesUntilSaved.keySet());
  }

  /** Shows a project, under this name for as long as it has no file. */
  public void add(OpenProject open, String name) {
    namesUntilSaved.put(open, name + ProjectFile.EXTENSION);
    checks.put(open, new FirstCheck(open, this::changed));
    open.addListener(this::changed);
    changed();
    select(List.of(open.project()));
  }

  public void remove(OpenProject open) {
    namesUntilSaved.remove(open);
    checks.remove(open);
    changed();
  }

  public String fileName(OpenProject open) {
    return open.file().map(file -> file.getFileName().toString()).orElse(namesUntilSaved.get(open));
  }

  /** The open project that holds an object; nothing once that is deleted or closed. */
  public Optional<OpenProject> projectOf(EObject object) {
    return Projects.project(object)
        .flatMap(
            project -> projects().stream().filter(open -> open.project() == project).findFirst());
  }

  /**
   * For a view of very many tests: their evaluations, less those that the first check of their
   * project has yet to reach.
   */
  public Stream<Evaluation> checked(OpenProject open, List<LabTest> tests) {
    return checks.containsKey(open) && !checks.get(open).isOver()
        ? tests.stream().flatMap(test -> open.known(test).stream())
        : tests.stream().map(open::evaluate);
  }

  /** What the commands act on: the navigator's selection, or the active editor's subject. */
  public List<EObject> selection() {
    return selection.stream().filter(object -> projectOf(object).isPresent()).toList();
  }

  public void select(List<? extends EObject> objects) {
    if (!objects.isEmpty() && !objects.equals(selection)) {
      selection = List.copyOf(objects);
      projectOf(selection.getFirst()).ifPresent(open -> current = open);
      selectionListeners.forEach(Runnable::run);
    }
  }

  /** The project that was last selected in. */
  public Optional<OpenProject> current() {
    return namesUntilSaved.containsKey(current)
        ? Optional.of(current)
        : projects().stream().findFirst();
  }

  /** The tests of the selection that belong to the current project, each once. */
  public List<LabTest> selectedTests() {
    return selection().stream()
        .filter(object -> projectOf(object).equals(current()))
        .flatMap(object -> Tree.tests(object).stream())
        .distinct()
        .toList();
  }

  /** Calls the listener after each change of any project, for as long as the widget lives. */
  public void onChange(Widget owner, Runnable listener) {
    listen(listeners, owner, listener);
  }

  /** Likewise for the selection. */
  public void onSelect(Widget owner, Runnable listener) {
    listen(selectionListeners, owner, listener);
  }

  private static void listen(List<Runnable> list, Widget owner, Runnable listener) {
    Runnable guarded =
        () -> {
          if (!owner.isDisposed()) {
            listener.run();
          }
        };
    list.add(guarded);
    owner.addDisposeListener(event -> list.remove(guarded));
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
