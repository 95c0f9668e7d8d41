package org.gruntlab.io.ags;

import java.nio.file.Path;
import java.util.List;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.method.text.Text;

/** Writes a project as an AGS4 file. */
public final class AgsExport {
  private AgsExport() {}

  /** Writes the file, and tells what AGS4 could not carry. */
  public static List<Problem> write(OpenProject open, Path file) throws FileException {
    throw new FileException(file, 0, Text.of("AGS4 cannot be written yet"));
  }
}
