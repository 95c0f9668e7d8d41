package org.gruntlab.ui.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.ui.PlatformUI;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.project.Projects;
import org.gruntlab.io.export.Export;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Apparatus;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;
import org.gruntlab.model.TestStatus;
import org.gruntlab.ui.Background;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.exchange.Exports;
import org.gruntlab.ui.plugins.PluginsDialog;
import org.gruntlab.ui.preview.PreviewEditor;
import org.gruntlab.ui.views.ConformityView;
import org.gruntlab.ui.views.HelpPage;
import org.gruntlab.ui.views.StartPage;
import org.gruntlab.ui.widgets.EntryBox;
import org.osgi.framework.FrameworkUtil;

/** The window's commands, each with the condition under which it is offered. */
public enum Verb implements Choice {
  NEW_PROJECT(() -> true, ProjectFiles::create),
  OPEN(() -> true, ProjectFiles::chooseAndOpen),
  OPEN_DEMO(() -> true, ProjectFiles::openDemo),
  IMPORT(() -> true, ProjectFiles::chooseAndImport),
  IMPORT_TABLE(() -> true, ProjectFiles::chooseAndImportTable),
  EXPORT_WORKBOOK(Verb::hasProject, () -> Exports.run(project(), Export.WORKBOOK)),
  EXPORT_AGS(Verb::hasProject, () -> Exports.run(project(), Export.AGS)),
  EXPORT_SHEETS(Verb::hasProject, () -> Exports.run(project(), Export.SHEETS)),
  SAVE(Verb::hasProject, () -> ProjectFiles.save(project())),
  SAVE_AS(Verb::hasProject, () -> ProjectFiles.saveAs(project())),
  CLOSE_PROJECT(Verb::hasProject, () -> ProjectFiles.close(project())),
  REPORT(
      Verb::hasTests, () -> PreviewEditor.open(project(), Workspace.get().selectedTests(), false)),
  BLANK_JOURNAL(
      Verb::hasTests, () -> PreviewEditor.open(project(), Workspace.get().selectedTests(), true)),
  EXIT(() -> true, () -> PlatformUI.getWorkbench().close()),
  UNDO(
      () -> hasProject() && project().history().canUndo(),
      () ->
          step(
              "undone",
              project().history().getUndoCommand().getLabel(),
              project().history()::undo)),
  REDO(
      () -> hasProject() && project().history().canRedo(),
      () ->
          step(
              "redone",
              project().history().getRedoCommand().getLabel(),
              project().history()::redo)),
  NEW_BOREHOLE(Verb::hasProject, () -> Additions.addBorehole(project())),
  NEW_SAMPLE(
      () -> within(Borehole.class).isPresent(),
      () -> Additions.addSample(project(), within(Borehole.class).orElseThrow())),
  NEW_TEST(
      () -> testHolder().isPresent(),
      () -> Additions.addTest(project(), testHolder().orElseThrow())),
  NEW_CALCULATION(Verb::hasProject, () -> Additions.addTest(project(), project().project())),
  NEW_ELEMENT(Verb::hasProject, () -> Additions.addElement(project())),
  NEW_APPARATUS(Verb::hasProject, () -> Additions.addApparatus(project())),
  RENAME(() -> parts().size() == 1, () -> TreeChanges.rename(project(), parts().getFirst())),
  DUPLICATE(() -> parts().size() == 1, () -> TreeChanges.duplicate(project(), parts().getFirst())),
  MOVE(
      () -> hasProject() && TreeChanges.isMovable(parts()),
      () -> TreeChanges.move(project(), parts())),
  DELETE(() -> !parts().isEmpty(), () -> TreeChanges.delete(project(), parts())),
  APPROVE(
      () -> hasTests(TestStatus.DRAFT),
      () -> TreeChanges.approve(project(), Workspace.get().selectedTests(), true)),
  WITHDRAW(
      () -> hasTests(TestStatus.APPROVED),
      () -> TreeChanges.approve(project(), Workspace.get().selectedTests(), false)),
  SAMPLES(Verb::hasProject, () -> Editors.open(project().project())),
  CONFORMITY(() -> true, () -> Editors.showView(ConformityView.ID)),
  START_PAGE(() -> true, StartPage::open),
  HELP(() -> true, () -> HelpPage.open(within(LabTest.class))),
  INSTALL_PLUGIN(() -> true, PluginsDialog::install),
  PLUGINS(() -> true, () -> new PluginsDialog().open()),
  ABOUT(
      () -> true,
      () ->
          Dialogs.ask(
              ProjectFiles.CAPTIONS.local(
                  "about", Text.of(FrameworkUtil.getBundle(Verb.class).getVersion().toString())),
              IDialogConstants.OK_LABEL));

  private final BooleanSupplier possible;
  private final Runnable work;

  Verb(BooleanSupplier possible, Runnable work) {
    this.possible = possible;
    this.work = work;
  }

  public String commandId() {
    return "org.gruntlab.ui." + id();
  }

  public boolean isPossible() {
    return possible.getAsBoolean();
  }

  public void run() {
    EntryBox.commitPending();
    if (isPossible()) {
      work.run();
    }
  }

  private static boolean hasProject() {
    return Workspace.get().current().isPresent();
  }

  private static OpenProject project() {
    return Workspace.get().current().orElseThrow();
  }

  private static boolean hasTests() {
    return !Workspace.get().selectedTests().isEmpty();
  }

  private static boolean hasTests(TestStatus status) {
    return Workspace.get().selectedTests().stream().anyMatch(test -> test.getStatus() == status);
  }

  private static <T> Optional<T> within(Class<T> type) {
    return Workspace.get().selection().stream()
        .findFirst()
        .flatMap(object -> Projects.container(object, type));
  }

  private static Optional<EObject> testHolder() {
    return within(Sample.class).map(EObject.class::cast).or(() -> within(Apparatus.class));
  }

  /** The selected objects of the current project, less the project itself. */
  private static List<EObject> parts() {
    return Workspace.get().selection().stream()
        .filter(
            object ->
                !(object instanceof Project)
                    && Workspace.get().projectOf(object).equals(Workspace.get().current()))
        .toList();
  }

  private static void step(String caption, String label, Runnable step) {
    step.run();
    Background.report(ProjectFiles.CAPTIONS.local(caption, Text.of(label)));
  }
}
