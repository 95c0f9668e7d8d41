package org.gruntlab.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.engine.api.IPDFRenderOption;
import org.eclipse.birt.report.engine.api.IReportRunnable;
import org.eclipse.birt.report.engine.api.RenderOption;
import org.eclipse.core.runtime.IProgressMonitor;
import org.gruntlab.report.data.Cover;
import org.gruntlab.report.data.FormData;
import org.gruntlab.report.data.Medium;
import org.gruntlab.report.pdf.Pages;
import org.gruntlab.report.pdf.PagesEmitter;
import org.gruntlab.report.pdf.PdfBook;
import org.openpdf.text.ExceptionConverter;

/**
 * Prints a PDF in batches. A few are laid out side by side while the earlier ones are written, so
 * memory does not grow with the document.
 */
final class PdfPress {
  private static final int BATCH = 16;
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private final Cover cover;
  private final IProgressMonitor monitor;

  /** A thread has its own designs, since BIRT fills their caches without locks. */
  private final ThreadLocal<Map<String, IReportRunnable>> opened =
      ThreadLocal.withInitial(HashMap::new);

  private record Batch(String anchor, Pages pages) {}

  PdfPress(Cover cover, IProgressMonitor monitor) {
    this.cover = cover;
    this.monitor = monitor;
  }

  void print(String title, List<Chapter> chapters, OutputStream stream) throws IOException {
    Engine engine = Engine.shared();
    Iterator<Chapter> waiting =
        chapters.stream().flatMap(chapter -> chapter.split(BATCH)).iterator();
    Deque<CompletableFuture<Batch>> running = new ArrayDeque<>();
    try (ExecutorService threads = Executors.newFixedThreadPool(THREADS)) {
      PdfBook book = new PdfBook(stream, title, cover.contents());
      while (waiting.hasNext() || !running.isEmpty()) {
        while (waiting.hasNext() && running.size() <= THREADS) {
          Chapter next = waiting.next();
          running.add(CompletableFuture.supplyAsync(() -> layOut(engine, next), threads));
        }
        Batch batch = running.remove().join();
        book.add(batch.pages(), batch.anchor());
      }
      book.finish();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } catch (ExceptionConverter e) {
      throw new IOException(e.getException().getMessage(), e);
    }
  }

  private Batch layOut(Engine engine, Chapter chapter) {
    Template template = chapter.template();
    Pages pages = new Pages();
    RenderOption options = new RenderOption();
    options.setOutputFormat(Format.PDF.id());
    options.setEmitterID(PagesEmitter.ID);
    options.setOption(PagesEmitter.ID, pages);
    options.setSupportedImageFormats("PNG;JPG;GIF;BMP");
    // Or else whatever is wider than its cell is silently cut off.
    options.setOption(IPDFRenderOption.PDF_WORDBREAK, true);
    if (chapter.pageEach()) {
      options.setOption(IPDFRenderOption.PAGE_OVERFLOW, IPDFRenderOption.FIT_TO_PAGE_SIZE);
    }
    try {
      String key = template.url().toString();
      if (!opened.get().containsKey(key)) {
        opened.get().put(key, engine.open(Designs.join(List.of(template), Medium::lowered)));
      }
      engine.run(
          opened.get().get(key),
          new FormData(cover, List.of(chapter.subjects()), Medium.pdf(pages), monitor),
          options);
    } catch (BirtException e) {
      throw BrokenTemplate.of(template, 0, Engine.words(e));
    }
    return new Batch(cover.contents().anchor(chapter.subjects().getFirst()), pages);
  }
}
