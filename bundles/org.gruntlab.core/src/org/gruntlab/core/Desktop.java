package org.gruntlab.core;

import java.nio.file.Path;
import java.util.Optional;

/** The workbench, as the command line starts it without depending on it. */
public interface Desktop {
  /** The application whose class implements this interface. */
  String APPLICATION = "org.gruntlab.ui.application";

  /**
   * Runs the workbench until it is closed.
   *
   * @param file a project to open or a file to import; a copy of the demo if absent
   * @return false, at once, if no window can be shown
   */
  boolean open(Optional<Path> file);
}
