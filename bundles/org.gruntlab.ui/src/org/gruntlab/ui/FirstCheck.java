package org.gruntlab.ui;

import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;

/**
 * Computes the tests of a project that has just been opened, a few between one event and the next,
 * so that it can be worked on at once.
 */
final class FirstCheck {
  private static final int TESTS_AT_A_TIME = 16;

  private final OpenProject open;
  private final Runnable show;
  private List<LabTest> waiting;
  private boolean begun;

  /** {@code show} is called after the first tests and after the last. */
  FirstCheck(OpenProject open, Runnable show) {
    this.open = open;
    this.show = show;
    waiting =
        Projects.tests(open.project()).stream().filter(test -> open.known(test).isEmpty()).toList();
    schedule();
  }

  boolean isOver() {
    return waiting.isEmpty();
  }

  private void schedule() {
    if (!isOver()) {
      Display.getCurrent().timerExec(1, this::step);
    }
  }

  private void step() {
    if (PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    int count =
        Workspace.get().projects().contains(open)
            ? Math.min(TESTS_AT_A_TIME, waiting.size())
            : waiting.size();
    // Meanwhile a test may have been deleted, or its project closed.
    open.evaluate(
        waiting.subList(0, count).stream()
            .filter(test -> Workspace.get().projectOf(test).isPresent())
            .toList());
    waiting = waiting.subList(count, waiting.size());

    if (isOver() || !begun) {
      begun = true;
      show.run();
    }
    if (!isOver()) {
      Background.report(Titles.CAPTIONS.local("checking", Text.of(waiting.size())));
    }
    schedule();
  }
}
