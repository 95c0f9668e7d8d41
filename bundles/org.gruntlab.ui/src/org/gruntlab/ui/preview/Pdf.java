package org.gruntlab.ui.preview;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.graphics.ImageData;
import org.gruntlab.core.FileException;
import org.gruntlab.report.Printer;
import org.gruntlab.ui.Icons;

/** The very PDF that would be saved, held in memory. */
record Pdf(PDDocument document, List<PDRectangle> sizes) {
  static Pdf of(Printer printer, IProgressMonitor monitor) throws FileException {
    try {
      PDDocument document = Loader.loadPDF(printer.pdf(monitor));
      return new Pdf(
          document,
          IntStream.range(0, document.getNumberOfPages())
              .mapToObj(page -> document.getPage(page).getMediaBox())
              .toList());
    } catch (IOException e) {
      throw FileException.of(Path.of("PDF"), e);
    }
  }

  /** A page at so many device pixels to a point. */
  synchronized ImageData draw(int page, float scale) {
    try {
      return Icons.data(new PDFRenderer(document).renderImage(page, scale));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
