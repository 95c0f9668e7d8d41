package org.gruntlab.ui.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.store.Recovery;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Project;
import org.gruntlab.ui.Background;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Workspace;

/** Keeps a copy of one project's unsaved edits, and offers those that a crash left. */
public final class SafeKeeping {
  private static final Captions CAPTIONS = ProjectFiles.CAPTIONS;
  private static final Map<OpenProject, SafeKeeping> KEPT = new HashMap<>();
  private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(2);

  /** A large project is copied less often, so that copying takes a tenth of the time at most. */
  private static final int PAUSE_PER_COPY_TIME = 10;

  /** One thread, so that a copy is never written after it was discarded. */
  private static final Executor WRITER =
      Executors.newSingleThreadExecutor(Thread.ofPlatform().name("Recovery").daemon().factory());

  private final OpenProject open;
  private final Recovery recovery;
  private final Display display = Display.getCurrent();
  private volatile Duration pause = SHORTEST_PAUSE;
  private boolean scheduled;
  private boolean givenUp;
  private boolean failureShown;

  private SafeKeeping(OpenProject open, Recovery recovery) {
    this.open = open;
    this.recovery = recovery;
    open.addListener(this::changed);
    changed();
  }

  /** Looks after the workspace's projects from now on, and offers what a crash left. */
  public static void start(Widget window) {
    Workspace.get().onChange(window, SafeKeeping::followWorkspace);
    Background.whenIdle(() -> offerEach(Recovery.abandoned()));
  }

  /** Frees every project as the workbench ends. Edits that were neither saved nor given up stay. */
  public static void stop() {
    KEPT.values().forEach(kept -> kept.end(kept.givenUp || !kept.open.isDirty()));
    KEPT.clear();
    CompletableFuture.runAsync(() -> {}, WRITER).join();
  }

  /** Notes that the user chose not to save a project as it stands. */
  static void giveUp(OpenProject open) {
    KEPT.get(open).givenUp = true;
  }

  private static void followWorkspace() {
    List<OpenProject> projects = Workspace.get().projects();
    for (OpenProject closed : List.copyOf(KEPT.keySet())) {
      if (!projects.contains(closed)) {
        KEPT.remove(closed).end(true);
      }
    }
    projects.forEach(
        open -> KEPT.computeIfAbsent(open, added -> new SafeKeeping(added, new Recovery())));
  }

  private static void offerEach(List<Recovery> left) {
    if (!left.isEmpty()) {
      offer(left.getFirst());
      Background.whenIdle(() -> offerEach(left.subList(1, left.size())));
    }
  }

  private static void offer(Recovery recovery) {
    Recovery.Origin origin = recovery.origin();
    int answer =
        Dialogs.ask(
            CAPTIONS.local(
                "recover",
                Text.of(origin.file().map(Path::toString).orElse(origin.name())),
                ProjectFiles.moment(recovery.time())),
            CAPTIONS.local("restore"),
            CAPTIONS.local("discard-edits"),
            CAPTIONS.local("later"));
    if (answer == 0) {
      Methods methods = Workspace.get().installation().methods();
      Background.run(
          CAPTIONS.local("open"),
          monitor -> OpenProject.restore(recovery, methods),
          open -> {
            KEPT.put(open, new SafeKeeping(open, recovery));
            ProjectFiles.showRestored(open, origin.name());
          });
    } else if (answer == 1) {
      recovery.discard();
    } else {
      recovery.release();
    }
  }

  private void changed() {
    givenUp = false;
    if (!open.isDirty()) {
      WRITER.execute(recovery::discard);
    } else if (!scheduled) {
      scheduled = true;
      display.timerExec((int) pause.toMillis(), this::keep);
    }
  }

  private void keep() {
    scheduled = false;
    if (KEPT.get(open) != this || !open.isDirty()) {
      return;
    }
    long start = System.nanoTime();
    Project copy = open.detachedCopy().project();
    Recovery.Origin origin = Recovery.Origin.of(Workspace.get().fileName(open), open.home());
    WRITER.execute(
        () -> {
          try {
            recovery.keep(copy, origin);
          } catch (FileException e) {
            warn(e.problem());
          }
          pause =
              Collections.max(
                  List.of(
                      SHORTEST_PAUSE,
                      Duration.ofNanos(System.nanoTime() - start)
                          .multipliedBy(PAUSE_PER_COPY_TIME)));
        });
  }

  private void warn(Problem problem) {
    if (!failureShown && !display.isDisposed()) {
      failureShown = true;
      display.asyncExec(() -> Dialogs.refuse(CAPTIONS.text("not-kept", problem)));
    }
  }

  private void end(boolean discard) {
    open.release();
    WRITER.execute(discard ? recovery::discard : recovery::release);
  }
}
