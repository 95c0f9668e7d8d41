package org.gruntlab.ui.commands;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;
import org.gruntlab.ui.Background;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.widgets.Picker;

/**
 * Renames, copies, moves, deletes and approves what is selected. All of it can be undone, so
 * nothing asks twice.
 */
final class TreeChanges {
  private static final Captions CAPTIONS = ProjectFiles.CAPTIONS;

  private TreeChanges() {}

  static void rename(OpenProject open, EObject object) {
    Dialogs.askName(
        CAPTIONS.local("rename"),
        CAPTIONS.local("prompt.name"),
        Tree.name(object),
        name -> () -> new SiteEdits(open).rename(object, name));
  }

  static void duplicate(OpenProject open, EObject object) {
    Dialogs.attempt(() -> Editors.open(new SiteEdits(open).duplicate(object)));
  }

  static boolean isMovable(List<EObject> objects) {
    return !objects.isEmpty()
        && (objects.stream().allMatch(Sample.class::isInstance)
            || objects.stream().allMatch(LabTest.class::isInstance));
  }

  static void move(OpenProject open, List<EObject> objects) {
    Project project = open.project();
    List<EObject> targets =
        Stream.of(
                List.of(project),
                project.getBoreholes(),
                Projects.samples(project),
                project.getApparatus())
            .<EObject>flatMap(List::stream)
            .filter(target -> objects.stream().allMatch(object -> Tree.accepts(target, object)))
            .toList();
    Picker.pick(CAPTIONS.local("move"), CAPTIONS.local("prompt.target"), targets, Titles::brief)
        .ifPresent(target -> Dialogs.attempt(() -> new SiteEdits(open).move(objects, target)));
  }

  static void delete(OpenProject open, List<EObject> objects) {
    String names =
        objects.stream()
            .limit(3)
            .map(Titles::brief)
            .collect(Collectors.joining(", ", "", objects.size() > 3 ? "…" : ""));
    if (Dialogs.attempt(() -> new SiteEdits(open).delete(objects))) {
      Background.report(CAPTIONS.local("deleted", Text.of(names)));
    }
  }

  static void approve(OpenProject open, List<LabTest> tests, boolean approved) {
    if (Dialogs.attempt(() -> new SiteEdits(open).approve(tests, approved))) {
      Background.report(CAPTIONS.local(approved ? "approved" : "withdrawn", Text.of(tests.size())));
    }
  }
}
