package org.gruntlab.ui;

import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.method.text.Text;
import org.gruntlab.ui.app.WindowAdvisor;

/** Long work as a job, with its progress and a cancel button in the status line. */
public final class Background {
  private static final int IDLE_CHECK_MILLISECONDS = 100;

  /** The works whose results have not been handed over yet. */
  private static int running;

  private Background() {}

  /** Runs something once no work is under way, so that no result opens over it. */
  public static void whenIdle(Runnable action) {
    Display.getCurrent()
        .timerExec(
            IDLE_CHECK_MILLISECONDS,
            () -> {
              if (running > 0) {
                whenIdle(action);
              } else if (!PlatformUI.getWorkbench().isClosing()) {
                action.run();
              }
            });
  }

  /** Work that must not touch an open project. */
  public interface Work<T> {
    T run(IProgressMonitor monitor) throws FileException;
  }

  /**
   * Runs the work, then hands its result over on the UI thread. A refusal is shown; cancelled work
   * is dropped.
   */
  public static <T> Job run(String title, Work<T> work, Consumer<T> then) {
    return run(title, work, then, Dialogs::refuse);
  }

  /** The same, with the caller's own answer to a refusal. */
  public static <T> Job run(
      String title, Work<T> work, Consumer<T> then, Consumer<Problem> refused) {
    Display display = Display.getCurrent();
    Progress progress = new Progress(display, title);
    Job job =
        Job.createSystem(
            title,
            monitor -> {
              progress.job = monitor;
              try {
                T result = work.run(progress);
                progress.finish(() -> then.accept(result));
              } catch (FileException e) {
                progress.finish(() -> refused.accept(e.problem()));
              } catch (OperationCanceledException e) {
                progress.finish(() -> {});
              } catch (RuntimeException | LinkageError | VirtualMachineError e) {
                ILog.of(Background.class).error(title, e);
                progress.finish(
                    () -> Dialogs.refuse(Titles.CAPTIONS.text("failed", Text.of(e.toString()))));
              }
            });
    progress.post(() -> progress.show(IProgressMonitor.UNKNOWN));
    running++;
    job.schedule();
    return job;
  }

  /** Leaves a line in the status bar. */
  public static void report(String message) {
    statusLine().setMessage(Dialogs.literal(message));
  }

  private static IStatusLineManager statusLine() {
    return WindowAdvisor.statusLine();
  }

  /** Carries progress from the job to the status line, and a cancel back. */
  private static final class Progress extends NullProgressMonitor {
    private final Display display;
    private final String title;
    private volatile IProgressMonitor shown = new NullProgressMonitor();
    private volatile IProgressMonitor job = new NullProgressMonitor();

    Progress(Display display, String title) {
      this.display = display;
      this.title = title;
    }

    @Override
    public void beginTask(String name, int total) {
      post(() -> show(total));
    }

    @Override
    public void worked(int work) {
      post(() -> shown.worked(work));
    }

    @Override
    public boolean isCanceled() {
      return job.isCanceled() || shown.isCanceled();
    }

    void show(int total) {
      shown.done();
      shown = statusLine().getProgressMonitor();
      statusLine().setCancelEnabled(true);
      shown.setCanceled(false);
      shown.beginTask(title, total);
    }

    void finish(Runnable then) {
      boolean cancelled = isCanceled();
      post(
          () -> {
            shown.done();
            try {
              if (!cancelled) {
                then.run();
              }
            } finally {
              running--;
            }
          });
    }

    void post(Runnable work) {
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                work.run();
              }
            });
      }
    }
  }
}
