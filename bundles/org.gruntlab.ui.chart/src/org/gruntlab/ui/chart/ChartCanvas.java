package org.gruntlab.ui.chart;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.gruntlab.chart.Chart;
import org.gruntlab.chart.Picture;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.text.Language;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.ui.Icons;

/**
 * Shows a plot. A drag moves a handle or zooms to a box; a click picks a reading; a double click
 * fits.
 */
public final class ChartCanvas {
  private static final int REACH = 9;
  private static final int LEAST_SIZE = 60;

  private final Canvas canvas;
  private Optional<Plot> plot = Optional.empty();
  private Optional<Picture> picture = Optional.empty();
  private Image image;
  private List<Point> corners = List.of();
  private Optional<Address> highlighted = Optional.empty();
  private Optional<Point2D> pressed = Optional.empty();
  private Optional<Handle> dragged = Optional.empty();
  private Point2D mouse = new Point2D.Double(-REACH, -REACH);
  private Consumer<Point> pickListener = point -> {};
  private BiConsumer<Handle, Quantity> dropListener = (handle, value) -> {};
  private boolean draggable;

  ChartCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setData(this);
    canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_WHITE));
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> outdate());
    canvas.addListener(SWT.Dispose, event -> outdate());
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, event -> fit());
  }

  public Control control() {
    return canvas;
  }

  public Optional<Plot> plot() {
    return plot;
  }

  /** The drawing as it is now, made when first needed. */
  public Optional<Picture> picture() {
    Rectangle area = canvas.getClientArea();
    if (picture.isEmpty() && plot.isPresent() && Math.min(area.width, area.height) >= LEAST_SIZE) {
      picture = Optional.of(chart().picture(area.width, area.height, Icons.zoom(canvas)));
      image = new Image(canvas.getDisplay(), Icons.data(picture.get().image()));
    }
    return picture;
  }

  void show(Optional<Plot> shown) {
    if (shown.isPresent() && plot.isPresent() && !shown.get().key().equals(plot.get().key())) {
      corners = List.of();
    }
    plot = shown;
    outdate();
  }

  Chart chart() {
    Chart whole = new Chart(plot.orElseThrow(), Language.current());
    return corners.isEmpty() ? whole : whole.between(corners.getFirst(), corners.getLast());
  }

  void fit() {
    corners = List.of();
    outdate();
  }

  void highlight(Address place) {
    highlighted = Optional.of(new Address(place.table(), place.row(), ""));
    canvas.redraw();
  }

  void setDraggable(boolean allowed) {
    draggable = allowed;
  }

  void onPick(Consumer<Point> listener) {
    pickListener = listener;
  }

  void onDrop(BiConsumer<Handle, Quantity> listener) {
    dropListener = listener;
  }

  /** The point under the mouse; a reading before any other. */
  Optional<Point> hovered() {
    return nearest(points().filter(point -> point.source().isPresent()), Function.identity())
        .or(() -> nearest(points(), Function.identity()));
  }

  private Stream<Point> points() {
    return plot.stream()
        .flatMap(own -> own.series().stream())
        .flatMap(series -> series.points().stream());
  }

  private Stream<Handle> handles() {
    return plot.stream().filter(own -> draggable).flatMap(own -> own.handles().stream());
  }

  private <T> Optional<T> nearest(Stream<T> candidates, Function<T, Point> point) {
    ToDoubleFunction<T> distance =
        one -> locate(point.apply(one)).map(mouse::distance).orElse(Double.POSITIVE_INFINITY);
    return candidates
        .filter(one -> distance.applyAsDouble(one) <= REACH)
        .min(Comparator.comparingDouble(distance));
  }

  private Optional<Point2D> locate(Point point) {
    return picture().flatMap(drawn -> drawn.locate(point));
  }

  private Point underMouse() {
    return picture().orElseThrow().pointAt(mouse.getX(), mouse.getY());
  }

  private Quantity dropValue(Handle handle) {
    return handle.horizontal()
        ? plot.orElseThrow().x().unit().of(underMouse().x())
        : plot.orElseThrow().y().unit().of(underMouse().y());
  }

  private void outdate() {
    if (picture.isPresent()) {
      image.dispose();
    }
    picture = Optional.empty();
    canvas.redraw();
  }

  private void press(Event event) {
    mouse = new Point2D.Double(event.x, event.y);
    if (event.button == 1 && event.count == 1 && picture().isPresent()) {
      pressed = Optional.of(mouse);
      dragged = nearest(handles(), Handle::point);
    }
  }

  private void move(Event event) {
    mouse = new Point2D.Double(event.x, event.y);
    canvas.setCursor(
        dragged
            .or(() -> nearest(handles(), Handle::point))
            .map(
                handle ->
                    canvas
                        .getDisplay()
                        .getSystemCursor(
                            handle.horizontal() ? SWT.CURSOR_SIZEWE : SWT.CURSOR_SIZENS))
            .orElse(null));
    canvas.redraw();
  }

  private void release(Event event) {
    mouse = new Point2D.Double(event.x, event.y);
    Optional<Point2D> start = pressed.filter(at -> picture().isPresent());
    Optional<Handle> handle = dragged;
    pressed = Optional.empty();
    dragged = Optional.empty();
    start.ifPresent(
        from -> {
          if (from.distance(mouse) < REACH / 3) {
            hovered().ifPresent(pickListener);
          } else if (handle.isPresent()) {
            dropListener.accept(handle.get(), dropValue(handle.get()));
          } else if (Math.min(
                  Math.abs(from.getX() - mouse.getX()), Math.abs(from.getY() - mouse.getY()))
              > REACH) {
            corners =
                List.of(picture().orElseThrow().pointAt(from.getX(), from.getY()), underMouse());
          }
        });
    outdate();
  }

  private void paint(GC gc) {
    Overlays overlays = new Overlays(gc, canvas.getClientArea());
    if (picture().isEmpty()) {
      overlays.message(ChartPage.CAPTIONS.local("no-graph"));
      return;
    }
    overlays.picture(image);
    points()
        .filter(point -> highlighted.isPresent() && point.source().equals(highlighted))
        .forEach(point -> locate(point).ifPresent(overlays::ring));
    handles().forEach(handle -> locate(handle.point()).ifPresent(overlays::handle));
    if (dragged.isPresent()) {
      overlays.guide(mouse, dragged.get().horizontal());
      overlays.tip(
          mouse,
          dragged.get().name().plus(": ", dropValue(dragged.get()).text(Rounding.upTo(3))).local());
    } else if (pressed.isPresent()) {
      overlays.box(pressed.get(), mouse);
    } else {
      nearest(handles(), Handle::point)
          .map(handle -> handle.name().local() + "\n" + describe(handle.point()))
          .or(() -> hovered().map(this::describe))
          .ifPresent(words -> overlays.tip(mouse, words));
    }
  }

  private String describe(Point point) {
    return describe(plot.orElseThrow().x(), point.x())
        + "\n"
        + describe(plot.orElseThrow().y(), point.y());
  }

  private static String describe(Axis axis, double value) {
    return (axis.symbol().isEmpty() ? axis.caption().local() : axis.symbol())
        + " = "
        + axis.unit().of(value).text().local();
  }
}
