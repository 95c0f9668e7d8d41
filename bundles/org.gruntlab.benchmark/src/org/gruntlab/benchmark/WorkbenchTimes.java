package org.gruntlab.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.TestEdits;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.Table;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Datum;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.commands.ProjectFiles;

/**
 * Dropped into the workbench, it times the start, the opening of projects and edits, then quits.
 */
public final class WorkbenchTimes implements IStartup {
  private static final int EDITS = 15;

  private int typed;

  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              try {
                run();
              } catch (FileException e) {
                throw new IllegalStateException(e);
              } finally {
                Workspace.get().projects().forEach(Workspace.get()::remove);
                PlatformUI.getWorkbench().close();
              }
            });
  }

  private void run() throws FileException {
    long start = Long.parseLong(System.getenv("BENCHMARK_START"));
    settle(() -> true);
    Stopwatch.print("Workbench to a usable window", System.currentTimeMillis() - start);
    settle(() -> !Workspace.get().projects().isEmpty());
    Stopwatch.print("  with the demo's first test in it", System.currentTimeMillis() - start);
    for (Path file :
        Stream.of(System.getenv("BENCHMARK_PROJECTS").split(":"))
            .filter(name -> !name.isEmpty())
            .map(Path::of)
            .toList()) {
      Workspace.get().projects().forEach(Workspace.get()::remove);
      Stopwatch.time(
          "Open " + file.getFileName() + " in the workbench",
          0,
          1,
          () -> {
            ProjectFiles.take(List.of(file), Optional.empty());
            until(() -> !Workspace.get().projects().isEmpty());
            Editors.page().getWorkbenchWindow().getShell().update();
          });
      OpenProject open = Workspace.get().projects().getFirst();
      LabTest last = Projects.tests(open.project()).getLast();
      Stopwatch.time(
          "  then, until every test is checked",
          0,
          1,
          () -> settle(() -> open.known(last).isPresent()));
      for (LabTest test : Projects.tests(open.project()).subList(0, 3)) {
        TestEdits edits = new TestEdits(open, test);
        Editors.open(test);
        Stopwatch.time(
            "  an edit to new results and chart, " + test.getMethod(),
            EDITS,
            EDITS,
            () -> edit(edits));
        Editors.page().closeAllEditors(false);
      }
    }
  }

  /** Nudges the third column of a reading, and waits for the repainted window. */
  private void edit(TestEdits edits) {
    Table table = edits.open().evaluate(edits.test()).declaration().tables().getFirst();
    DataColumn column = Stored.table(edits.test(), table.key()).orElseThrow().getColumns().get(2);
    double number =
        ((Datum.Numeric) column.getCells().get(5)).number() * (typed++ % 2 == 0 ? 1.001 : 0.999);
    edits.setCells(
        table,
        List.of(
            new TestEdits.Typed(
                5, table.column(column.getKey()).orElseThrow(), Double.toString(number))));
    painted();
  }

  /** GTK paints by its own clock, so a mere empty queue does not show that it has. */
  private static void painted() {
    boolean[] done = {false};
    Listener mark = event -> done[0] |= event.widget.getClass() == Canvas.class;
    Display.getCurrent().addFilter(SWT.Paint, mark);
    settle(() -> done[0]);
    Display.getCurrent().removeFilter(SWT.Paint, mark);
  }

  /** Also waits until no event is left. */
  private static void settle(BooleanSupplier done) {
    until(done);
    until(() -> !Display.getCurrent().readAndDispatch());
  }

  private static void until(BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      if (!Display.getCurrent().readAndDispatch() && !done.getAsBoolean()) {
        Display.getCurrent().sleep();
      }
    }
  }
}
