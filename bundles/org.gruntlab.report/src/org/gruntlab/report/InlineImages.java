package org.gruntlab.report;

import java.util.Base64;
import org.eclipse.birt.report.engine.api.HTMLCompleteImageHandler;
import org.eclipse.birt.report.engine.api.IImage;
import org.eclipse.birt.report.engine.api.script.IReportContext;

/** Puts graphs inside an HTML file, which BIRT would leave in a temporary folder. */
final class InlineImages extends HTMLCompleteImageHandler {
  @Override
  public String onCustomImage(IImage image, IReportContext context) {
    return "data:"
        + image.getMimeType()
        + ";base64,"
        + Base64.getEncoder().encodeToString(image.getImageData());
  }
}
