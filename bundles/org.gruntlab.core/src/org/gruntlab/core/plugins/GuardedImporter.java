package org.gruntlab.core.plugins;

import java.util.List;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Importer;
import org.gruntlab.core.importing.SourceFile;

/** A plugin's importer, whose faults cost no more than the file that it was reading. */
public final class GuardedImporter implements Importer {
  private static final int BYTES_PER_ROW = 50;

  private final Importer importer;
  private final Guard guard;
  private final List<String> extensions;

  public GuardedImporter(Importer importer, Guard guard) {
    this.importer = importer;
    this.guard = guard;
    extensions = guard.callOr(List.of(), 0, () -> List.copyOf(importer.extensions()));
  }

  @Override
  public List<String> extensions() {
    return extensions;
  }

  @Override
  public boolean recognises(SourceFile file) {
    return guard.callOr(false, rows(file), () -> importer.recognises(file));
  }

  @Override
  public Import read(SourceFile file, Methods methods) throws FileException {
    try {
      return guard.call(rows(file), () -> importer.read(file, methods));
    } catch (Guard.Failure failure) {
      throw failure.getCause() instanceof FileException refusal
          ? refusal
          : new FileException(file.path(), 0, failure.text());
    }
  }

  private static long rows(SourceFile file) {
    return file.content().length / BYTES_PER_ROW;
  }
}
