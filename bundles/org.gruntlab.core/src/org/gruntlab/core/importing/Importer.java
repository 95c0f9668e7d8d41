package org.gruntlab.core.importing;

import java.util.List;
import org.gruntlab.core.FileException;
import org.gruntlab.core.plugins.Methods;

/** Reads one kind of file. Contributed to {@code org.gruntlab.core.importers}. */
public interface Importer {
  /** The name endings, in lower case and with the dot, by which its files are found in a folder. */
  List<String> extensions();

  /** Whether the content is of its kind, whatever the file's name. */
  boolean recognises(SourceFile file);

  /** Reads the whole file, or refuses it with the place and the cause. */
  Import read(SourceFile file, Methods methods) throws FileException;
}
