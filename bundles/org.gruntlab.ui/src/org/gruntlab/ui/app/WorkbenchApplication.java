package org.gruntlab.ui.app;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.gruntlab.core.Desktop;
import org.gruntlab.core.UserFolder;
import org.gruntlab.ui.commands.SafeKeeping;

/**
 * Runs the workbench: for the command line, or as an application of its own in the IDE and in
 * tests.
 */
public final class WorkbenchApplication implements IApplication, Desktop {
  @Override
  public Integer start(IApplicationContext context) {
    return open(Optional.empty()) ? EXIT_OK : 1;
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }

  @Override
  public boolean open(Optional<Path> file) {
    Display display;
    try {
      // Or else SWT complains on the terminal wherever there is no desktop session.
      System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
      Display.setAppName("Gruntlab");
      display = PlatformUI.createDisplay();
    } catch (SWTError | LinkageError e) {
      ILog.of(WorkbenchApplication.class).info("No display", e);
      return false;
    }
    try {
      chooseSettingsFolder();
      PlatformUI.createAndRunWorkbench(display, new Advisor(file));
      return true;
    } finally {
      SafeKeeping.stop();
      display.dispose();
    }
  }

  /** It holds only the log and the recent files, so windows share it unlocked. */
  private static void chooseSettingsFolder() {
    if (Platform.getInstanceLocation().isSet()) {
      return;
    }
    try {
      File folder = UserFolder.path().toFile();
      if (!(folder.mkdirs() || folder.canWrite())) {
        folder = Files.createTempDirectory("gruntlab").toFile();
      }
      Platform.getInstanceLocation().set(URIUtil.toURL(folder.toURI()), false, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
