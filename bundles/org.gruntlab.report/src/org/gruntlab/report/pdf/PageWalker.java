package org.gruntlab.report.pdf;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.birt.report.engine.api.script.IReportContext;
import org.eclipse.birt.report.engine.content.IAutoTextContent;
import org.eclipse.birt.report.engine.content.IHyperlinkAction;
import org.eclipse.birt.report.engine.content.IReportContent;
import org.eclipse.birt.report.engine.emitter.IEmitterServices;
import org.eclipse.birt.report.engine.layout.emitter.IPageDevice;
import org.eclipse.birt.report.engine.layout.emitter.PageDeviceRender;
import org.eclipse.birt.report.engine.nLayout.area.IArea;
import org.eclipse.birt.report.engine.nLayout.area.IContainerArea;
import org.eclipse.birt.report.engine.nLayout.area.ITemplateArea;
import org.eclipse.birt.report.engine.nLayout.area.ITextArea;
import org.eclipse.birt.report.engine.nLayout.area.impl.ContainerArea;
import org.eclipse.birt.report.engine.nLayout.area.impl.LineArea;
import org.eclipse.birt.report.engine.nLayout.area.style.TextStyle;

/**
 * Goes through a page that BIRT has laid out, and picks out its anchors, links and page numbers.
 */
final class PageWalker extends PageDeviceRender {
  static final float UNITS_PER_POINT = 1000;

  /** The text of a link that asks for the number of its target's page. */
  private static final String PAGE_OF_TARGET = "…";

  private final Pages pages;
  private final List<LateText.Piece> pieces = new ArrayList<>();
  private boolean inNumberedLine;
  private boolean inPageNumber;
  private TextStyle lastStyle;

  PageWalker(IEmitterServices services, Pages pages) {
    this.services = services;
    this.pages = pages;
    context = services.getReportContext();
  }

  @Override
  public String getOutputFormat() {
    return "pdf";
  }

  @Override
  public IPageDevice createPageDevice(
      String title,
      String author,
      String subject,
      String description,
      IReportContext reportContext,
      IReportContent report) {
    return pages;
  }

  @Override
  public void visitContainer(IContainerArea area) {
    if (!inNumberedLine && (isPageNumber(area) || area instanceof LineArea && holdsNumber(area))) {
      inNumberedLine = true;
      visitContainer(area);
      inNumberedLine = false;
      writeLater(List.copyOf(pieces), place(area), lastStyle);
      pieces.clear();
      return;
    }
    inPageNumber |= isPageNumber(area);
    super.visitContainer(area);
    inPageNumber &= !isPageNumber(area);
    if (area.getBookmark() != null) {
      String name = area.getBookmark();
      float top = place(area).y;
      page().add(canvas -> canvas.anchor(name, top));
    }
  }

  @Override
  public void visitAutoText(ITemplateArea area) {
    if (inNumberedLine) {
      pieces.add(new LateText.PageCount());
    }
  }

  @Override
  protected void drawTextAt(ITextArea text, int x, int y, int width, int height, TextStyle style) {
    lastStyle = style;
    IHyperlinkAction link = text.getAction();
    if (inNumberedLine) {
      pieces.add(inPageNumber ? new LateText.ThisPage() : new LateText.Words(text.getText()));
    } else if (link == null || link.getType() != IHyperlinkAction.ACTION_BOOKMARK) {
      super.drawTextAt(text, x, y, width, height, style);
    } else {
      Rectangle2D.Float place = place(text);
      String anchor = link.getBookmark();
      page().add(canvas -> canvas.link(anchor, place));
      if (text.getText().equals(PAGE_OF_TARGET)) {
        writeLater(List.of(new LateText.PageOf(anchor)), place, style);
      } else {
        super.drawTextAt(text, x, y, width, height, style);
      }
    }
  }

  private void writeLater(List<LateText.Piece> words, Rectangle2D.Float place, TextStyle style) {
    if (style == null) {
      return;
    }
    float alignment =
        switch (style.getAlign() == null ? "" : style.getAlign().getCssText()) {
          case "right" -> 1;
          case "center" -> 0.5f;
          default -> 0;
        };
    float drop =
        style.getFontInfo().getBaseline() + style.getFontInfo().getFontSize() * V_TEXT_SPACE;
    LateText text =
        new LateText(
            words, place, place.y + drop / UNITS_PER_POINT, alignment, Lettering.of(style));
    page().add(canvas -> canvas.later(text));
  }

  private Rectangle2D.Float place(IArea area) {
    return new Rectangle2D.Float(
        (currentX + getX(area)) / UNITS_PER_POINT,
        (currentY + getY(area)) / UNITS_PER_POINT,
        getWidth(area) / UNITS_PER_POINT,
        getHeight(area) / UNITS_PER_POINT);
  }

  private RecordedPage page() {
    return (RecordedPage) pageGraphic;
  }

  private static boolean isPageNumber(IArea area) {
    return area instanceof ContainerArea container
        && container.getContent() instanceof IAutoTextContent text
        && text.getType() == IAutoTextContent.PAGE_NUMBER;
  }

  private static boolean holdsNumber(IArea area) {
    if (area instanceof IContainerArea container) {
      for (Iterator<IArea> children = container.getChildren(); children.hasNext(); ) {
        if (holdsNumber(children.next())) {
          return true;
        }
      }
    }
    return area instanceof ITemplateArea || isPageNumber(area);
  }
}
