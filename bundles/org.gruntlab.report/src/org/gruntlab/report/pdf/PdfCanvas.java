package org.gruntlab.report.pdf;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.gruntlab.report.paper.Picture;
import org.gruntlab.report.paper.Typeface;
import org.openpdf.text.Rectangle;
import org.openpdf.text.pdf.BaseFont;
import org.openpdf.text.pdf.DefaultFontMapper;
import org.openpdf.text.pdf.PdfContentByte;
import org.openpdf.text.pdf.PdfTemplate;

/** The page that is being written. Its callers measure in points from the top left corner. */
record PdfCanvas(PdfBook book, PdfContentByte page, float height) {
  /** Room on either side of a late text, whose numbers may be longer than those laid out. */
  private static final float LATE_MARGIN = 40;

  void save() {
    page.saveState();
  }

  void restore() {
    page.restoreState();
  }

  void clip(Rectangle2D.Float place) {
    page.rectangle(place.x, bottom(place), place.width, place.height);
    page.clip();
    page.newPath();
  }

  void fill(Rectangle2D.Float place, Color colour) {
    save();
    page.setColorFill(colour);
    page.rectangle(place.x, bottom(place), place.width, place.height);
    page.fill();
    restore();
  }

  void line(Line2D.Float line, float width, Color colour, float dash) {
    save();
    if (!colour.equals(Color.BLACK)) {
      page.setColorStroke(colour);
    }
    if (dash > 0) {
      page.setLineDash(dash, 2 * width, 0);
    }
    page.setLineWidth(width);
    page.moveTo(line.x1, height - line.y1);
    page.lineTo(line.x2, height - line.y2);
    page.stroke();
    restore();
  }

  void text(String text, float x, float baseline, Lettering lettering) {
    lettering.write(page, text, x, height - baseline);
  }

  void later(LateText text) {
    float size = text.lettering().size();
    PdfTemplate space = page.createTemplate(text.box().width, size);
    space.setBoundingBox(
        new Rectangle(-LATE_MARGIN, -size, text.box().width + LATE_MARGIN, 2 * size));
    page.addTemplate(space, text.box().x, height - text.baseline());
    book.later(text, space);
  }

  void image(byte[] image, Rectangle2D.Float place) {
    page.addImage(book.image(image), place.width, 0, 0, place.height, place.x, bottom(place));
  }

  void picture(Picture picture, Rectangle2D.Float place) {
    save();
    page.concatCTM(1, 0, 0, 1, place.x, bottom(place));
    Graphics2D graphics = page.createGraphics(place.width, place.height, new BundledFaces());
    picture.draw(graphics, place.width / picture.widthMm());
    graphics.dispose();
    restore();
  }

  void anchor(String name, float top) {
    book.anchor(name, height - top);
  }

  void link(String anchor, Rectangle2D.Float place) {
    if (book.expects(anchor)) {
      page.localGoto(anchor, place.x, bottom(place), place.x + place.width, height - place.y);
    }
  }

  private float bottom(Rectangle2D.Float place) {
    return height - place.y - place.height;
  }

  /** Figures are lettered in Liberation Sans alone. */
  private static final class BundledFaces extends DefaultFontMapper {
    @Override
    public BaseFont awtToPdf(Font font) {
      return (font.getFontName().contains("Bold") ? Typeface.SANS_BOLD : Typeface.SANS).font();
    }
  }
}
