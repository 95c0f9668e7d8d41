package org.gruntlab.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.draw2d.text.FlowPage;
import org.eclipse.draw2d.text.TextFlow;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;

/**
 * The model of a diagram: items at fixed places, and arrows between them. Later items lie on top.
 */
public final class Drawing {
  private final List<Item> items = new ArrayList<>();
  private final List<Arrow> arrows = new ArrayList<>();

  /** A figure, with what the user can do to it. */
  public static final class Item {
    private final IFigure figure;
    private final Rectangle place;
    private Optional<Runnable> open = Optional.empty();
    private Optional<IntConsumer> dragDown = Optional.empty();

    private Item(IFigure figure, Rectangle place) {
      this.figure = figure;
      this.place = place;
    }

    /** What a double click does. */
    public Item onOpen(Runnable action) {
      open = Optional.of(action);
      figure.setCursor(Cursors.HAND);
      return this;
    }

    /** Lets it be dragged up and down; the action gets the pixels by which it went down. */
    public Item onDrag(IntConsumer action) {
      dragDown = Optional.of(action);
      figure.setCursor(Cursors.SIZENS);
      return this;
    }

    public Item tip(String words) {
      figure.setToolTip(new Label(words));
      return this;
    }

    public Rectangle place() {
      return place;
    }

    IFigure figure() {
      return figure;
    }

    Optional<Runnable> open() {
      return open;
    }

    Optional<IntConsumer> dragDown() {
      return dragDown;
    }
  }

  record Arrow(Item from, Item to, List<Point> bends) {}

  public Item add(IFigure figure, Rectangle place) {
    items.add(new Item(figure, place));
    return items.getLast();
  }

  /** Adds what a painter draws within a place, in the drawing's own coordinates. */
  public Item paint(Rectangle place, Consumer<Graphics> painter) {
    return add(
        new Figure() {
          @Override
          protected void paintFigure(Graphics graphics) {
            graphics.setAntialias(SWT.ON);
            graphics.setForegroundColor(ColorConstants.black);
            painter.accept(graphics);
          }
        },
        place);
  }

  /** Adds a line of text by its left edge and its middle. */
  public Item text(String words, int left, int middle) {
    Dimension size = FigureUtilities.getTextExtents(words, JFaceResources.getDefaultFont());
    return add(
        new Label(words),
        new Rectangle(left, middle - size.height / 2, size.width + 2, size.height));
  }

  /** Adds wrapped text; what does not fit is in its tooltip. */
  public Item paragraph(String words, Rectangle place) {
    FlowPage page = new FlowPage();
    page.add(new TextFlow(words));
    return add(page, place).tip(words.replaceAll("(.{60,}?)\\s", "$1\n"));
  }

  /** Adds an arrow that passes through these points. */
  public void connect(Item from, Item to, List<Point> bends) {
    arrows.add(new Arrow(from, to, bends));
  }

  List<Item> items() {
    return items;
  }

  List<Arrow> arrows() {
    return arrows;
  }
}
