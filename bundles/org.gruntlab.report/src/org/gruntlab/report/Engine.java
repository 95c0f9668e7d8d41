package org.gruntlab.report;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.core.framework.Platform;
import org.eclipse.birt.report.engine.api.EngineConfig;
import org.eclipse.birt.report.engine.api.IReportEngine;
import org.eclipse.birt.report.engine.api.IReportEngineFactory;
import org.eclipse.birt.report.engine.api.IReportRunnable;
import org.eclipse.birt.report.engine.api.IRunAndRenderTask;
import org.eclipse.birt.report.engine.api.RenderOption;
import org.eclipse.birt.report.model.api.ErrorDetail;
import org.eclipse.birt.report.model.api.IResourceLocator;
import org.eclipse.birt.report.model.api.ModuleHandle;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.OperationCanceledException;
import org.gruntlab.chart.BundledFonts;
import org.gruntlab.report.data.FormData;
import org.gruntlab.report.paper.Typeface;
import org.openpdf.text.FontFactory;
import org.openpdf.text.pdf.BaseFont;

/** BIRT's engine. It takes seconds to start, so there is one for the whole process. */
final class Engine {
  private static Engine shared;

  private final IReportEngine engine;

  private Engine() throws IOException {
    // BIRT's first layout switches on OpenPDF's shaping through AWT. It is slow, needs a font's
    // file and applies to the fonts loaded from then on, so all of ours are loaded before.
    Typeface.values();
    for (String family : List.of("Serif", "Sans")) {
      for (String face : List.of("Regular", "Bold", "Italic", "BoldItalic")) {
        register(BundledFonts.file("Liberation" + family + "-" + face + ".ttf"));
      }
    }
    // For the characters that Liberation lacks.
    register(
        org.eclipse.core.runtime.Platform.getBundle("net.sf.jasperreports.fonts")
            .getEntry("net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf"));
    EngineConfig config = new EngineConfig();
    config.setLogConfig(null, Level.OFF);
    config.setFontConfig(Template.entry("fontsConfig.xml"));
    config.setResourceLocator(new TemplatesOnly());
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

  IReportRunnable open(byte[] design) throws BirtException {
    IReportRunnable opened = engine.openReportDesign(new ByteArrayInputStream(design));
    // BIRT would run on, and silently leave out an item whose parent is not in the library.
    List<?> faults = opened.getDesignHandle().getModuleHandle().getErrorList();
    if (!faults.isEmpty()) {
      throw new BirtException(((ErrorDetail) faults.getFirst()).getMessage());
    }
    return opened;
  }

  void run(IReportRunnable design, FormData data, RenderOption options) throws BirtException {
    IRunAndRenderTask task = engine.createRunAndRenderTask(design);
    try {
      task.setLocale(Locale.of("ru"));
      task.setAppContext(new HashMap<>(Map.of("form", data)));
      task.setRenderOption(options);
      task.run();
      if (data.isCancelled()) {
        throw new OperationCanceledException();
      }
      // A failed expression does not make run() throw, and would leave a cell silently empty.
      if (!task.getErrors().isEmpty()) {
        throw (BirtException) task.getErrors().getFirst();
      }
    } finally {
      task.close();
    }
  }

  /** The innermost cause that BIRT has words for. */
  static String words(BirtException failure) {
    return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
        .filter(cause -> cause.getMessage() != null)
        .reduce((outer, inner) -> inner)
        .map(Throwable::getMessage)
        .orElse(failure.toString());
  }

  /** BIRT's own locator also looks in the working folder, which may be a project's. */
  @SuppressWarnings("rawtypes") // BIRT's signature
  private static final class TemplatesOnly implements IResourceLocator {
    @Override
    public URL findResource(ModuleHandle module, String name, int type) {
      return Optional.ofNullable(name).flatMap(Template::resource).orElse(null);
    }

    @Override
    public URL findResource(ModuleHandle module, String name, int type, Map context) {
      return findResource(module, name, type);
    }
  }

  private static void register(URL font) throws IOException {
    String file = new File(FileLocator.toFileURL(font).getFile()).toString();
    FontFactory.register(file);
    BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
  }
}
