package org.gruntlab.report;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.gruntlab.core.FileException;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.store.AtomicFile;
import org.gruntlab.method.text.Captions;
import org.gruntlab.report.data.FormData;
import org.gruntlab.report.data.TestPart;

/**
 * One document, ready to be written. It is made on the thread that owns the project, and may then
 * be written on any other.
 */
public final class Printer {
  static final Captions CAPTIONS = Captions.of(Printer.class);

  /** In one document the tests of a design stand together, in their given order. */
  private final SequencedMap<String, Chapter> chapters = new LinkedHashMap<>();

  private record Chapter(URL design, List<TestPart> tests) {}

  private Printer() {}

  public static Printer of(List<Evaluation> tests, Form form) {
    Printer printer = new Printer();
    tests.forEach(test -> printer.add(form.design(test), TestPart.filled(test)));
    return printer;
  }

  /** Journals with the title page and the programme filled in, and empty rows for the bench. */
  public static Printer blank(List<Evaluation> tests) {
    Printer printer = new Printer();
    tests.forEach(test -> printer.add(Form.JOURNAL.design(test), TestPart.blank(test)));
    return printer;
  }

  /**
   * Writes the file whole or not at all, in the format that its name asks for.
   *
   * @throws OperationCanceledException if the monitor is cancelled
   */
  public void write(Path file, IProgressMonitor monitor) throws FileException {
    Format format =
        Format.of(file)
            .orElseThrow(() -> new FileException(file, 0, CAPTIONS.text("unknown-format")));
    AtomicFile.write(file, stream -> write(stream, format, monitor));
  }

  /** Writes to a stream, which stays open. */
  public void write(OutputStream stream, Format format, IProgressMonitor monitor)
      throws IOException {
    List<List<TestPart>> tests = chapters.values().stream().map(Chapter::tests).toList();
    monitor.beginTask(format.name(), tests.stream().mapToInt(List::size).sum());
    Engine.shared()
        .render(
            Designs.join(chapters.values().stream().map(Chapter::design).toList()),
            new FormData(tests, monitor),
            format,
            stream);
  }

  private void add(URL design, TestPart test) {
    chapters
        .computeIfAbsent(design.toExternalForm(), key -> new Chapter(design, new ArrayList<>()))
        .tests()
        .add(test);
  }
}
