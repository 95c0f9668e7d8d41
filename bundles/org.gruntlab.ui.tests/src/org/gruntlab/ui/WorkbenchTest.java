package org.gruntlab.ui;

import static org.gruntlab.method.unit.Units.MPA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.Rejection;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.TestStatus;
import org.gruntlab.ui.commands.ProjectFiles;
import org.gruntlab.ui.commands.Verb;
import org.gruntlab.ui.preview.PreviewEditor;
import org.gruntlab.ui.views.ConformityView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  private static final RGB HANDLE = new RGB(0xF5, 0x9E, 0x0B);

  private static OpenProject openDemo;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.getSeverity() == IStatus.ERROR) {
          errors.add(status);
        }
      };

  @TempDir private Path folder;

  @BeforeAll
  static void startsOnTheDemo() {
    Desk.await(() -> !Workspace.get().projects().isEmpty());
    assertEquals("demo.gruntlab — Gruntlab", Dialogs.shell().getText());
    openDemo = project();
  }

  @BeforeEach
  void watchTheLog() {
    Platform.addLogListener(log);
  }

  @AfterEach
  void nothingWasLogged() {
    Editors.page().hideView(Editors.page().findView(ConformityView.ID));
    Workspace.get().projects().forEach(Workspace.get()::remove);
    Desk.settle();
    Platform.removeLogListener(log);
    errors.stream()
        .findFirst()
        .ifPresent(error -> Assertions.fail(error.getMessage(), error.getException()));
  }

  private static OpenProject project() {
    return Workspace.get().current().orElseThrow();
  }

  private static void assertShown(String words) {
    String shown =
        Desk.find(StyledText.class).stream()
            .map(StyledText::getText)
            .collect(Collectors.joining())
            .replace('\u00A0', ' ');
    assertTrue(shown.contains(words), () -> words + " is not in: " + shown);
  }

  private static NatTable grid() {
    return Desk.find(NatTable.class).getFirst();
  }

  private static double result(String key) {
    return ((Result.Numeric)
            project()
                .evaluate(Projects.tests(project().project()).getFirst())
                .outcome()
                .result(key)
                .orElseThrow())
        .value()
        .in(MPA);
  }

  private void importSheet() throws IOException {
    Workspace.get().projects().forEach(Workspace.get()::remove);
    ProjectFiles.take(
        List.of(
            Files.writeString(
                folder.resolve("shear.csv"),
                "method,direct-shear\nborehole,B\nsample,1\n\nnormal_stress [kPa],shear_stress [kPa]\n100,60\n200,110\n")),
        Optional.empty());
    Desk.await(() -> !Workspace.get().projects().isEmpty());
  }

  @Test
  void anOpenedProjectIsCheckedToItsLastTest() throws FileException {
    Path file = folder.resolve("site.gruntlab");
    ProjectFile.write(openDemo.project(), file);
    Workspace.get().projects().forEach(Workspace.get()::remove);
    ProjectFiles.take(List.of(file), Optional.empty());
    Desk.await(() -> !Workspace.get().projects().isEmpty());
    List<LabTest> tests = Projects.tests(project().project());
    Desk.await(() -> tests.stream().allMatch(test -> project().known(test).isPresent()));
    assertEquals(tests.size(), Workspace.get().checked(project(), tests).count());
    project().release();
  }

  @Test
  void fromANewProjectToItsReport() throws IOException {
    Desk.run(Verb.NEW_PROJECT);
    Desk.run(Verb.NEW_BOREHOLE, "BH-9");
    Desk.run(Verb.NEW_SAMPLE, "1");
    Desk.type("Depth, m", "2,5");
    Desk.run(Verb.NEW_TEST, "oedometer");
    Desk.type("Height", "20");
    // From 0.1 to 0.2 MPa the strain grows by 0.2/20, so the modulus is 10 MPa.
    Desk.paste(grid(), 0, "Pressure", "0\n0,05\n0,1\n0,2\n0,4\n");
    Desk.paste(grid(), 0, "Gauge 1", "0\t1\n0,2\t1,2\n0,4\t1,4\n0,6\t1,6\n0,8\t1,8\n");
    assertEquals(10, result("E_oed"), 1e-9);
    assertShown("10.0 MPa");

    // A selected reading is ringed in the handles' colour, so an empty row is selected.
    Desk.select(grid(), 5, "Pressure");
    Desk.settle();
    Canvas chart =
        Desk.find(Canvas.class).stream()
            .filter(canvas -> canvas.getClass() == Canvas.class)
            .toList()
            .getLast();
    Point handle = Desk.pixel(chart, HANDLE).orElseThrow();
    Desk.drag(chart, handle, new Point(handle.x - 20, handle.y));
    assertTrue(result("E_oed") < 9.9, () -> "The softer step is not taken in: " + result("E_oed"));
    Desk.run(Verb.UNDO);
    assertEquals(10, result("E_oed"), 1e-9);

    Desk.run(Verb.APPROVE);
    Path file = folder.resolve("site.gruntlab");
    assertTrue(ProjectFiles.save(project(), file));
    Desk.run(Verb.CLOSE_PROJECT);
    ProjectFiles.take(List.of(file), Optional.empty());
    Desk.await(() -> Dialogs.shell().getText().equals("site.gruntlab — Gruntlab"));
    LabTest test = Projects.tests(project().project()).getFirst();
    assertEquals(TestStatus.APPROVED, test.getStatus());
    assertEquals("borehole BH-9, sample 1, 2.50 m, test 1", Identity.of(test).text().english());

    Desk.run(Verb.REPORT);
    PreviewEditor preview = (PreviewEditor) Editors.page().getActiveEditor();
    Desk.await(() -> preview.pageCount() >= 3);
    preview.save(folder.resolve("journal.html"));
    Desk.await(() -> Files.exists(folder.resolve("journal.html")));
    assertTrue(Files.readString(folder.resolve("journal.html")).contains("BH-9"));
  }

  @Test
  void aTypedReadingMovesTheResultsAndUndoTakesItBack() throws IOException {
    importSheet();
    assertShown("26.6°");
    Desk.select(grid(), 1, "Shear stress");
    Desk.key(grid(), SWT.NONE, '1');
    ((org.eclipse.swt.widgets.Text) grid().getActiveCellEditor().getEditorControl()).append("60");
    Desk.key(grid().getActiveCellEditor().getEditorControl(), SWT.NONE, SWT.CR);
    assertShown("45.0°");
    assertEquals("*shear.gruntlab — Gruntlab", Dialogs.shell().getText());
    Desk.run(Verb.UNDO);
    assertShown("26.6°");
  }

  @Test
  void aPasteIsOneStepAndABadCellKeepsItsText() throws IOException {
    importSheet();
    Desk.paste(grid(), 1, "Normal stress", "200\t11O\r\n300\t160\r\n");
    assertEquals("11O", grid().getDataValueByPosition(2, 2));
    assertTrue(grid().getConfigLabelsByPosition(2, 2).hasLabel("FAULT"));
    assertShown("11O");
    Desk.run(Verb.UNDO);
    assertEquals("", grid().getDataValueByPosition(1, 3));
    assertShown("26.6°");
  }

  @Test
  void aLayersBoundaryFollowsTheMouse() throws IOException {
    importSheet();
    Borehole borehole = project().project().getBoreholes().getFirst();
    Editors.open(borehole);
    Desk.settle();
    Desk.paste(grid(), 0, "Top", "0\t2\n2\t4\n");
    Desk.showTab("Log");
    FigureCanvas log = Desk.find(FigureCanvas.class).getFirst();
    log.getLightweightSystem().getUpdateManager().performUpdate();
    List<Integer> boundaries =
        IntStream.range(1, log.getSize().y)
            .filter(y -> isBoundary(log, y) && !isBoundary(log, y - 1))
            .mapToObj(y -> y + 3)
            .toList();
    Desk.drag(
        log,
        new Point(200, boundaries.get(0)),
        new Point(200, (boundaries.get(0) + boundaries.get(1)) / 2));
    assertEquals(
        List.of(3.0, 3.0),
        List.of(
            borehole.getLayers().get(0).getBaseMetres(),
            borehole.getLayers().get(1).getTopMetres()));
  }

  @Test
  void anExcludedValueLeavesTheElementsMean() throws IOException {
    Workspace.get().projects().forEach(Workspace.get()::remove);
    String sheets =
        Stream.of("1.9", "2.0", "2.4")
            .map(
                rho ->
                    "method,physical\nborehole,B\nsample,"
                        + rho
                        + "\nelement,1\ndensity [g/cm3],"
                        + rho
                        + "\n")
            .collect(Collectors.joining("\n"));
    ProjectFiles.take(
        List.of(Files.writeString(folder.resolve("rho.csv"), sheets)), Optional.empty());
    Desk.await(() -> !Workspace.get().projects().isEmpty());
    Editors.open(project().project().getElements().getFirst());
    Desk.settle();
    List<org.eclipse.swt.widgets.Table> lists = Desk.find(org.eclipse.swt.widgets.Table.class);
    assertEquals("2.10", lists.getFirst().getItem(0).getText(3));
    lists.getLast().setSelection(2);
    lists.getLast().notifyListeners(SWT.Selection, new Event());
    Desk.tick("Exclude the selected test");
    assertEquals("1.95", lists.getFirst().getItem(0).getText(3));
    assertEquals("excluded by hand", lists.getLast().getItem(2).getText(3));
    Desk.run(Verb.UNDO);
    assertEquals("2.10", lists.getFirst().getItem(0).getText(3));
  }

  @Test
  void everyMethodsEditorOpensEmptyAndOnTheDemo() throws Rejection {
    Workspace.get().add(openDemo, "demo");
    Project demo = project().project();
    List<EObject> subjects =
        new ArrayList<>(
            List.of(
                demo,
                demo.getBoreholes().getFirst(),
                demo.getElements().getFirst(),
                demo.getApparatus().getFirst(),
                Projects.samples(demo).getFirst()));
    for (InstalledMethod method : Workspace.get().installation().methods().all()) {
      subjects.add(
          Projects.tests(demo).stream()
              .filter(test -> test.getMethod().equals(method.id()))
              .findFirst()
              .orElseThrow());
      subjects.add(new SiteEdits(project()).addTest(Projects.samples(demo).getLast(), method.id()));
    }
    for (EObject subject : subjects) {
      assertSame(subject, Editors.open(subject).subject());
      Desk.find(CTabFolder.class).stream()
          .filter(tabs -> tabs.getParent() instanceof SashForm)
          .forEach(tabs -> Stream.of(tabs.getItems()).forEach(tab -> Desk.showTab(tabs, tab)));
      Editors.page().closeAllEditors(false);
    }
    Stream.of(Verb.CONFORMITY, Verb.HELP, Verb.START_PAGE).forEach(Desk::run);
  }

  private static boolean isBoundary(FigureCanvas log, int y) {
    IFigure figure = log.getContents().findFigureAt(200, y);
    return figure != null && figure.getCursor() == Cursors.SIZENS;
  }
}
