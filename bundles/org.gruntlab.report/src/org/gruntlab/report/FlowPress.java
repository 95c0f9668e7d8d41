package org.gruntlab.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.engine.api.DocxRenderOption;
import org.eclipse.birt.report.engine.api.RenderOption;
import org.eclipse.core.runtime.IProgressMonitor;
import org.gruntlab.report.data.Cover;
import org.gruntlab.report.data.FormData;
import org.gruntlab.report.data.Medium;
import org.gruntlab.report.data.Part;
import org.gruntlab.report.office.DocxRepair;
import org.gruntlab.report.office.Sheets;
import org.gruntlab.report.office.SheetsEmitter;

/** Prints the formats that their readers paginate: one run of BIRT over all designs joined. */
record FlowPress(Cover cover, Format format, IProgressMonitor monitor) {
  void print(List<Chapter> chapters, OutputStream stream) throws IOException {
    try {
      run(chapters, stream);
    } catch (BirtException whole) {
      // Only a run of one design tells which is at fault.
      for (Chapter chapter : chapters) {
        try {
          run(List.of(chapter), OutputStream.nullOutputStream());
        } catch (BirtException e) {
          throw BrokenTemplate.of(chapter.template(), 0, Engine.words(e));
        }
      }
      throw new IOException(Engine.words(whole), whole);
    }
  }

  private void run(List<Chapter> chapters, OutputStream stream) throws IOException, BirtException {
    RenderOption options = new RenderOption();
    options.setOutputFormat(format.id());
    options.setSupportedImageFormats(format == Format.HTML ? "SVG;PNG;JPG;GIF" : "PNG;JPG");
    options.setOutputStream(stream);
    options.closeOutputStreamOnExit(false);
    switch (format) {
      case XLSX -> {
        Sheets sheets = new Sheets(cover.text("notice"));
        options.setEmitterID(SheetsEmitter.ID);
        options.setOption(SheetsEmitter.ID, sheets);
        run(chapters, Medium.WORKBOOK, options);
        sheets.write(stream);
      }
      case DOCX -> {
        ByteArrayOutputStream draft = new ByteArrayOutputStream();
        options.setOutputStream(draft);
        // Or else a text with a subscript is embedded as a web page, which only Word shows.
        options.setOption(DocxRenderOption.OPTION_EMBED_HTML, false);
        run(chapters, Medium.DOCUMENT, options);
        DocxRepair.copy(draft.toByteArray(), stream);
      }
      default -> {
        options.setImageHandler(new InlineImages());
        run(chapters, Medium.WEB, options);
      }
    }
  }

  private void run(List<Chapter> chapters, Medium medium, RenderOption options)
      throws IOException, BirtException {
    Engine engine = Engine.shared();
    engine.run(
        engine.open(Designs.join(chapters.stream().map(Chapter::template).toList(), medium.html())),
        new FormData(
            cover,
            chapters.stream().<List<? extends Part>>map(Chapter::subjects).toList(),
            medium,
            monitor),
        options);
  }
}
