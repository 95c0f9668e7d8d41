package org.gruntlab.method.importing;

import java.util.List;
import org.gruntlab.method.input.TestInputs;

/**
 * Reads tests from one kind of file. It is contributed as a {@code reader} to the extension point
 * {@code org.gruntlab.core.importers}. The host files the tests under their samples, checks them,
 * and keeps the file as evidence.
 */
public interface TestReader {
  /** The name endings, in lower case and with the dot, by which its files are found in a folder. */
  List<String> extensions();

  /**
   * Whether a file is of its kind. It is asked about any file that Gruntlab itself does not know.
   */
  boolean recognises(byte[] content);

  /**
   * Reads the whole file.
   *
   * @throws UnreadableFileException if any part of it makes no sense; nothing is then imported
   */
  List<TestInputs> read(byte[] content) throws UnreadableFileException;
}
