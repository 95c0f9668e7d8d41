package org.gruntlab.method.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.text.Symbols;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;

/**
 * One graph or drawing.
 *
 * @param toScale whether a unit is as long on both axes, as Mohr circles and sketches need
 */
public record Plot(
    String key,
    Text title,
    Axis x,
    Axis y,
    boolean toScale,
    List<Series> series,
    List<Mark> marks,
    List<Handle> handles) {
  /** Starts a plot. */
  public static Builder of(String key, Text title, Axis x, Axis y) {
    return new Builder(key, title, x, y);
  }

  /** Words at a point; subscripts are marked as {@link Symbols} describes. */
  public record Mark(Point point, Text words, boolean centred) {}

  /** Collects a plot. */
  public static final class Builder {
    private final String key;
    private final Text title;
    private final Axis x;
    private final Axis y;
    private final List<Series> series = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Handle> handles = new ArrayList<>();
    private boolean toScale;

    private Builder(String key, Text title, Axis x, Axis y) {
      this.key = key;
      this.title = title;
      this.x = x;
      this.y = y;
    }

    /** A point of this plot, in the units of its axes. */
    public Point point(Measured across, Measured along) {
      return new Point(across.in(x.unit()), along.in(y.unit()), Optional.empty());
    }

    /** A point that stands for a row of readings. */
    public Point point(Measured across, Measured along, Row source) {
      return new Point(across.in(x.unit()), along.in(y.unit()), Optional.of(source.address()));
    }

    /** See {@link Series}. */
    public Builder series(Text name, Series.Style style, int pen, List<Point> points) {
      series.add(new Series(name, style, pen, List.copyOf(points)));
      return this;
    }

    /** Words above and to the right of a point. */
    public Builder mark(Point point, Text words) {
      marks.add(new Mark(point, words, false));
      return this;
    }

    /** Words centred just above a point, as on a dimension line. */
    public Builder label(Point point, Text words) {
      marks.add(new Mark(point, words, true));
      return this;
    }

    /** Adds a construction that the operator may drag. */
    public Builder handle(Handle handle) {
      handles.add(handle);
      return this;
    }

    /** Makes a unit equally long on both axes. */
    public Builder toScale() {
      toScale = true;
      return this;
    }

    /** The plot of what has been added so far. */
    public Plot build() {
      return new Plot(
          key, title, x, y, toScale, List.copyOf(series), List.copyOf(marks), List.copyOf(handles));
    }
  }
}
