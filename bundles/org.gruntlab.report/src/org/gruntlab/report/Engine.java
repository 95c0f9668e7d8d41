package org.gruntlab.report;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Level;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.core.framework.Platform;
import org.eclipse.birt.report.engine.api.EngineConfig;
import org.eclipse.birt.report.engine.api.IPDFRenderOption;
import org.eclipse.birt.report.engine.api.IReportEngine;
import org.eclipse.birt.report.engine.api.IReportEngineFactory;
import org.eclipse.birt.report.engine.api.IRunAndRenderTask;
import org.eclipse.birt.report.engine.api.RenderOption;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.OperationCanceledException;
import org.gruntlab.chart.BundledFonts;
import org.gruntlab.method.text.Text;
import org.gruntlab.report.data.FormData;
import org.openpdf.text.FontFactory;
import org.osgi.framework.FrameworkUtil;

/** BIRT's engine. It takes seconds to start, so there is one for the whole process. */
final class Engine {
  private static Engine shared;

  private final IReportEngine engine;

  private Engine() throws IOException {
    for (String family : List.of("Serif", "Sans")) {
      for (String face : List.of("Regular", "Bold", "Italic", "BoldItalic")) {
        FontFactory.register(
            onDisk(BundledFonts.file("Liberation" + family + "-" + face + ".ttf")).toString());
      }
    }
    // For the characters that Liberation lacks.
    FontFactory.register(
        onDisk(
                org.eclipse.core.runtime.Platform.getBundle("net.sf.jasperreports.fonts")
                    .getEntry("net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf"))
            .toString());
    EngineConfig config = new EngineConfig();
    config.setLogConfig(null, Level.OFF);
    config.setFontConfig(resource("fontsConfig.xml"));
    config.setResourcePath(onDisk(resource("gruntlab.rptlibrary")).getParent().toString());
    // OSGi is running already, so BIRT's Platform.startup() is not called.
    IReportEngineFactory factory =
        (IReportEngineFactory)
            Platform.createFactoryObject(IReportEngineFactory.EXTENSION_REPORT_ENGINE_FACTORY);
    engine = factory.createReportEngine(config);
  }

  static synchronized Engine shared() throws IOException {
    if (shared == null) {
      shared = new Engine();
    }
    return shared;
  }

  static URL resource(String name) {
    return FrameworkUtil.getBundle(Engine.class).getEntry("forms/" + name);
  }

  synchronized void render(byte[] design, FormData data, Format format, OutputStream stream)
      throws IOException {
    try {
      IRunAndRenderTask task =
          engine.createRunAndRenderTask(engine.openReportDesign(new ByteArrayInputStream(design)));
      try {
        task.setLocale(Locale.of("ru"));
        task.setAppContext(Map.of("form", data));
        task.setRenderOption(options(format, stream));
        task.run();
        if (data.isCancelled()) {
          throw new OperationCanceledException();
        }
        // A failed expression does not make run() throw, and would leave a cell silently empty.
        if (!task.getErrors().isEmpty()) {
          throw failure(task.getErrors().getFirst().toString());
        }
      } finally {
        task.close();
      }
    } catch (BirtException e) {
      throw failure(e.toString());
    }
  }

  private static IOException failure(String cause) {
    return new IOException(Printer.CAPTIONS.local("design-failed", Text.of(cause)));
  }

  private static RenderOption options(Format format, OutputStream stream) {
    RenderOption options = new RenderOption();
    options.setOutputFormat(format.id());
    options.setOutputStream(stream);
    options.closeOutputStreamOnExit(false);
    // Or else whatever is wider than its cell is silently cut off.
    options.setOption(IPDFRenderOption.PDF_WORDBREAK, true);
    options.setSupportedImageFormats(
        format == Format.PDF || format == Format.HTML ? "SVG;PNG" : "PNG");
    if (format == Format.HTML) {
      options.setImageHandler(new InlineImages());
    }
    return options;
  }

  private static Path onDisk(URL resource) throws IOException {
    return new File(FileLocator.toFileURL(resource).getFile()).toPath();
  }
}
