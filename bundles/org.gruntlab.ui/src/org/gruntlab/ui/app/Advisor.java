package org.gruntlab.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.commands.ProjectFiles;
import org.gruntlab.ui.plugins.FaultNotices;
import org.gruntlab.ui.views.StartPage;
import org.gruntlab.ui.widgets.EntryBox;

/** What the workbench opens first, and what it asks before closing. */
final class Advisor extends WorkbenchAdvisor {
  private final Optional<Path> file;

  Advisor(Optional<Path> file) {
    this.file = file;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.gruntlab.ui.perspective";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    StartPage.open();
    FaultNotices.start();
    file.ifPresentOrElse(
        given -> ProjectFiles.take(List.of(given), Optional.empty()), ProjectFiles::openDemo);
  }

  @Override
  public boolean preShutdown() {
    EntryBox.commitPending();
    return Workspace.get().projects().stream().allMatch(ProjectFiles::mayClose);
  }
}
