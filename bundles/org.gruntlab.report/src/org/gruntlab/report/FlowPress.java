package org.gruntlab.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.engine.api.RenderOption;
import org.eclipse.core.runtime.IProgressMonitor;
import org.gruntlab.report.data.Cover;
import org.gruntlab.report.data.FormData;
import org.gruntlab.report.data.Medium;
import org.gruntlab.report.data.Part;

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
    options.setOutputStream(stream);
    options.closeOutputStreamOnExit(false);
    options.setSupportedImageFormats(format == Format.HTML ? "SVG;PNG;JPG;GIF" : "PNG;JPG;GIF");
    if (format == Format.HTML) {
      options.setImageHandler(new InlineImages());
    }
    Engine engine = Engine.shared();
    engine.run(
        engine.open(
            Designs.join(
                chapters.stream().map(Chapter::template).toList(), UnaryOperator.identity())),
        new FormData(
            cover,
            chapters.stream().<List<? extends Part>>map(Chapter::subjects).toList(),
            format == Format.HTML ? Medium.WEB : Medium.OFFICE,
            monitor),
        options);
  }
}
