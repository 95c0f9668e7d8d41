package org.gruntlab.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.gruntlab.core.FileException;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.store.AtomicFile;
import org.gruntlab.method.text.Captions;
import org.gruntlab.model.LabTest;
import org.gruntlab.report.data.Cover;
import org.gruntlab.report.log.BoreholeLog;
import org.gruntlab.report.log.Dxf;

/**
 * One document, ready to be written. It is made on the thread that owns the project, and may then
 * be written on any other.
 */
public final class Printer {
  static final Captions CAPTIONS = Captions.of(Printer.class);

  private final Form form;
  private final List<Chapter> chapters;
  private final Cover cover;
  private final List<BoreholeLog> logs;

  private Printer(Form form, Composer composed) {
    this.form = form;
    chapters = composed.chapters();
    cover = composed.cover();
    logs = composed.logs();
  }

  /**
   * A form of a part of a site.
   *
   * @throws FileException if the house style or the hatching cannot be read
   */
  public static Printer of(Scope scope, Form form) throws FileException {
    return new Printer(form, new Composer(scope, HouseStyle.load()).compose(form));
  }

  /** A form that is printed test by test. */
  public static Printer of(List<Evaluation> tests, Form form) throws FileException {
    if (!form.isOfTests()) {
      throw new IllegalArgumentException(form + " needs a scope");
    }
    return of(scope(tests), form);
  }

  /** Journals with the title page and the programme filled in, and empty rows for the bench. */
  public static Printer blank(List<Evaluation> tests) throws FileException {
    return new Printer(Form.JOURNAL, new Composer(scope(tests), HouseStyle.load()).composeBlank());
  }

  /** Whether there is nothing to print; {@link Form#nothing} says why. */
  public boolean isEmpty() {
    return chapters.isEmpty();
  }

  /**
   * Writes the file whole or not at all, in the format that its name asks for.
   *
   * @throws OperationCanceledException if the monitor is cancelled
   */
  public void write(Path file, IProgressMonitor monitor) throws FileException {
    Format format =
        Format.of(file)
            .filter(form::comesAs)
            .orElseThrow(() -> new FileException(file, 0, CAPTIONS.text("unknown-format")));
    if (isEmpty()) {
      throw new FileException(file, 0, form.nothing());
    }
    try {
      AtomicFile.write(file, stream -> print(stream, format, monitor));
    } catch (BrokenTemplate e) {
      throw e.refusal();
    }
  }

  /** The PDF, held in memory. */
  public byte[] pdf(IProgressMonitor monitor) throws FileException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      print(bytes, Format.PDF, monitor);
    } catch (BrokenTemplate e) {
      throw e.refusal();
    } catch (IOException e) {
      throw FileException.of(Path.of("PDF"), e);
    }
    return bytes.toByteArray();
  }

  private void print(OutputStream stream, Format format, IProgressMonitor monitor)
      throws IOException {
    monitor.beginTask(
        format.name(), chapters.stream().mapToInt(chapter -> chapter.subjects().size()).sum());
    switch (format) {
      case PDF -> new PdfPress(cover, monitor).print(form.text().russian(), chapters, stream);
      case DXF -> Dxf.write(logs.stream().map(BoreholeLog::whole).toList(), stream);
      case DOCX, XLSX, HTML -> new FlowPress(cover, format, monitor).print(chapters, stream);
    }
  }

  private static Scope scope(List<Evaluation> tests) {
    Map<LabTest, Evaluation> known = new IdentityHashMap<>();
    tests.forEach(test -> known.put(test.test(), test));
    return new Scope(
        tests.stream().map(Evaluation::test).toList(), List.of(), List.of(), List.of(), known::get);
  }
}
