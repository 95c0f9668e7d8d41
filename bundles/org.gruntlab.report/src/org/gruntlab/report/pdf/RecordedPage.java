package org.gruntlab.report.pdf;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.birt.report.engine.layout.emitter.AbstractPage;
import org.eclipse.birt.report.engine.nLayout.area.style.AreaConstants;
import org.eclipse.birt.report.engine.nLayout.area.style.TextStyle;

/** What is to be drawn on a page, in points from its top left corner. */
@SuppressWarnings("rawtypes") // BIRT's signatures
final class RecordedPage extends AbstractPage {
  private final Pages pages;
  private final List<Consumer<PdfCanvas>> strokes = new ArrayList<>();

  RecordedPage(int width, int height, Pages pages) {
    super(width, height);
    this.pages = pages;
  }

  float width() {
    return pageWidth;
  }

  float height() {
    return pageHeight;
  }

  void add(Consumer<PdfCanvas> stroke) {
    strokes.add(stroke);
  }

  void drawOn(PdfCanvas canvas) {
    strokes.forEach(stroke -> stroke.accept(canvas));
  }

  @Override
  protected void clip(float x, float y, float width, float height) {
    add(canvas -> canvas.clip(new Rectangle2D.Float(x, y, width, height)));
  }

  @Override
  protected void saveState() {
    add(PdfCanvas::save);
  }

  @Override
  protected void restoreState() {
    add(PdfCanvas::restore);
  }

  @Override
  protected void drawBackgroundColor(Color colour, float x, float y, float width, float height) {
    if (colour != null) {
      add(canvas -> canvas.fill(new Rectangle2D.Float(x, y, width, height), colour));
    }
  }

  @Override
  protected void drawBackgroundImage(
      float x,
      float y,
      float width,
      float height,
      float imageWidth,
      float imageHeight,
      int repeat,
      String url,
      byte[] image,
      float offsetX,
      float offsetY) {
    float across = imageWidth > 0 ? imageWidth : width;
    float down = imageHeight > 0 ? imageHeight : height;
    int columns = (repeat & AreaConstants.REPEAT_X) == 0 ? 1 : (int) Math.ceil(width / across);
    int rows = (repeat & AreaConstants.REPEAT_Y) == 0 ? 1 : (int) Math.ceil(height / down);
    saveState();
    clip(x, y, width, height);
    for (int tile = 0; tile < columns * rows; tile++) {
      drawImage(
          url,
          image,
          "",
          x + offsetX + tile % columns * across,
          y + offsetY + tile / columns * down,
          down,
          across,
          "",
          null);
    }
    restoreState();
  }

  @Override
  protected void drawImage(
      String id,
      byte[] image,
      String extension,
      float x,
      float y,
      float height,
      float width,
      String help,
      Map parameters) {
    Rectangle2D.Float place = new Rectangle2D.Float(x, y, width, height);
    add(
        pages
            .behind(image)
            .<Consumer<PdfCanvas>>map(picture -> canvas -> canvas.picture(picture, place))
            .orElse(canvas -> canvas.image(image, place)));
  }

  @Override
  protected void drawImage(
      String uri,
      String extension,
      float x,
      float y,
      float height,
      float width,
      String help,
      Map parameters) {
    throw new UnsupportedOperationException("BIRT reads each image while it lays it out");
  }

  @Override
  protected void drawLine(
      float x1, float y1, float x2, float y2, float width, Color colour, int style) {
    if (colour != null && width > 0 && style != AreaConstants.BORDER_STYLE_NONE) {
      float dash =
          switch (style) {
            case AreaConstants.BORDER_STYLE_DASHED -> 3 * width;
            case AreaConstants.BORDER_STYLE_DOTTED -> width;
            default -> 0;
          };
      add(canvas -> canvas.line(new Line2D.Float(x1, y1, x2, y2), width, colour, dash));
    }
  }

  @Override
  protected void drawText(
      String text, float x, float y, float baseline, float width, float height, TextStyle style) {
    if (!text.isBlank()) {
      Lettering lettering = Lettering.of(style);
      add(canvas -> canvas.text(text, x, y + baseline, lettering));
    }
  }
}
