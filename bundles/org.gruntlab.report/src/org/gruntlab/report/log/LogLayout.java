package org.gruntlab.report.log;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.report.log.Lane.Label;
import org.gruntlab.report.log.Sketch.Pen;
import org.gruntlab.report.paper.Typeface;

/**
 * Lays a log out, in millimetres. The column is always to scale; a text that needs more room than
 * its layer has is moved, and a leader joins the two.
 */
final class LogLayout {
  static final double WIDTH = 170;
  static final double SHEET_HEIGHT = 214;

  private static final double HEAD = 11;
  private static final double BODY = 200;
  private static final int MOST_LINES = 55;
  private static final double EDGE = 0.2;
  private static final double MARGIN = 0.8;

  // The columns' left edges.
  private static final double SAMPLES = 9;
  private static final double WATER = 38;
  private static final double COLUMN = 45;
  private static final double LEADERS = 59;
  private static final double[] CELLS = {64, 73, 83, 93, 103, 115, WIDTH - EDGE};

  private final BoreholeLog log;
  private final double mmPerMetre;
  private final Lane layers = new Lane(1);
  private final Lane samples = new Lane(0.2);

  /** The depths on one sheet, and where they start on it. */
  private record Stretch(double from, double to, double top, double mmPerMetre) {
    double y(double depth) {
      return top + (Math.clamp(depth, from, to) - from) * mmPerMetre;
    }
  }

  LogLayout(BoreholeLog log) {
    this.log = log;
    mmPerMetre = 1000.0 / denominator();
  }

  /**
   * 1:50 if that takes one sheet, 1:100 if two; then the largest usual scale that takes at most
   * ten.
   */
  long denominator() {
    double sheetsAtFullSize = log.depthMetres() * 1000 / BODY;
    if (sheetsAtFullSize <= 200) {
      return sheetsAtFullSize <= 50 ? 50 : 100;
    }
    double power = Math.pow(10, Math.floor(Math.log10(sheetsAtFullSize / 10)));
    return Math.max(
        200,
        (long)
            DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(scale -> sheetsAtFullSize / scale <= 10)
                .findFirst()
                .orElse(10 * power));
  }

  List<Sketch> sheets() {
    fillLanes(MOST_LINES);
    double room = BODY - 2 * Sketch.LINE_MM;
    List<Sketch> sheets = new ArrayList<>();
    double from = 0;
    do {
      double byScale = Math.min(log.depthMetres(), from + BODY / mmPerMetre);
      double byText = Math.min(layers.reach(room), samples.reach(room));
      double to = Math.max(from, Math.min(byScale, byText));
      double start = from;
      DoublePredicate wanted = depth -> depth < to || depth == start || to >= log.depthMetres();
      sheets.add(new Sketch());
      draw(
          sheets.getLast(),
          new Stretch(from, to, EDGE + HEAD, mmPerMetre),
          layers.take(wanted, room),
          samples.take(wanted, room),
          BODY);
      from = to;
    } while (from < log.depthMetres() || !layers.isEmpty() || !samples.isEmpty());
    return sheets;
  }

  Sketch whole() {
    fillLanes(Integer.MAX_VALUE);
    Sketch sketch = new Sketch();
    List<String> title =
        Stream.of(
                log.site(),
                log.title(),
                String.join("; ", log.facts()),
                log.scale(),
                BoreholeLog.caveat())
            .flatMap(line -> wrap(line, WIDTH).stream())
            .toList();
    sketch.text(Pen.TEXT, title, 0, -(title.size() + 1) * Sketch.LINE_MM, false);
    double endless = Double.POSITIVE_INFINITY;
    draw(
        sketch,
        new Stretch(0, log.depthMetres(), EDGE + HEAD, mmPerMetre),
        layers.take(depth -> true, endless),
        samples.take(depth -> true, endless),
        endless);
    return sketch;
  }

  private void fillLanes(int mostLines) {
    for (BoreholeLog.Stratum stratum : log.strata()) {
      List<String> texts =
          Stream.concat(stratum.figures().stream(), Stream.of(stratum.description())).toList();
      layers.add(
          new Label(
              stratum.topMetres(),
              IntStream.range(0, texts.size())
                  .mapToObj(i -> wrap(texts.get(i), CELLS[i + 1] - CELLS[i]))
                  .toList(),
              true),
          mostLines);
    }
    for (BoreholeLog.Taken sample : log.samples()) {
      List<String> lines = wrap(sample.name() + " (" + sample.depth() + ")", WATER - SAMPLES);
      samples.add(
          new Label(
              Math.max(0, sample.depthMetres().orElse(log.depthMetres())),
              List.of(lines),
              sample.depthMetres().isPresent()),
          mostLines);
    }
  }

  private void draw(
      Sketch sketch, Stretch stretch, List<Label> rows, List<Label> taken, double room) {
    List<Label> all = new ArrayList<>(rows);
    if (all.isEmpty() || all.getFirst().depthMetres() > stretch.from() && stretch.from() > 0) {
      List<List<String>> cells = new ArrayList<>(Collections.nCopies(CELLS.length - 2, List.of()));
      cells.add(List.of(BoreholeLog.caption("continued")));
      all.addFirst(new Label(stretch.from(), cells, false));
    }
    double foot =
        Math.max(
            stretch.y(stretch.to()),
            Math.max(
                drawRows(sketch, stretch, all, room), drawSamples(sketch, stretch, taken, room)));
    drawColumn(sketch, stretch);
    drawRuler(sketch, stretch);
    log.waterMetres()
        .map(depth -> Math.max(0, depth))
        .filter(depth -> stretch.from() <= depth && depth <= stretch.to())
        .ifPresent(depth -> drawWater(sketch, stretch.y(depth)));
    drawFrame(sketch, foot);
    sketch.line(Pen.FRAME, LEADERS, stretch.y(stretch.to()), CELLS[0], foot);
  }

  private double drawRows(Sketch sketch, Stretch stretch, List<Label> rows, double room) {
    double[] tops = tops(layers, rows, stretch, 0, room);
    for (int i = 0; i < tops.length; i++) {
      Label row = rows.get(i);
      if (row.marked()) {
        sketch.line(
            Pen.FRAME,
            LEADERS,
            stretch.y(row.depthMetres()),
            CELLS[0],
            tops[i],
            WIDTH - EDGE,
            tops[i]);
      }
      for (int cell = 0; cell < row.cells().size(); cell++) {
        boolean figure = cell < CELLS.length - 2;
        sketch.text(
            Pen.TEXT,
            row.cells().get(cell),
            figure ? (CELLS[cell] + CELLS[cell + 1]) / 2 : CELLS[cell] + MARGIN,
            tops[i] + 0.4,
            figure);
      }
    }
    return tops[tops.length - 1] + layers.height(rows.getLast());
  }

  private double drawSamples(Sketch sketch, Stretch stretch, List<Label> taken, double room) {
    double half = Sketch.LINE_MM / 2;
    double[] tops = tops(samples, taken, stretch, half, room);
    for (int i = 0; i < tops.length; i++) {
      sketch.text(Pen.SAMPLES, taken.get(i).cells().getFirst(), SAMPLES + MARGIN, tops[i], false);
      if (taken.get(i).marked()) {
        double y = stretch.y(taken.get(i).depthMetres());
        sketch.line(Pen.SAMPLES, WATER - 0.6, tops[i] + half, COLUMN - 1.4, y);
        sketch.line(
            Pen.SAMPLES,
            COLUMN,
            y - 0.7,
            COLUMN - 1.4,
            y - 0.7,
            COLUMN - 1.4,
            y + 0.7,
            COLUMN,
            y + 0.7);
      }
    }
    return taken.isEmpty() ? 0 : tops[tops.length - 1] + samples.height(taken.getLast());
  }

  private static double[] tops(
      Lane lane, List<Label> labels, Stretch stretch, double lift, double room) {
    return Strata.spread(
        labels.stream().mapToDouble(label -> stretch.y(label.depthMetres()) - lift).toArray(),
        labels.stream().mapToDouble(lane::height).toArray(),
        stretch.top(),
        stretch.top() + room);
  }

  private void drawColumn(Sketch sketch, Stretch stretch) {
    for (BoreholeLog.Stratum stratum : log.strata()) {
      double top = stretch.y(stratum.topMetres());
      double base = stretch.y(stratum.baseMetres());
      if (base > top) {
        for (Line2D line : stratum.hatch().strokes(LEADERS - COLUMN, base - top)) {
          sketch.line(
              Pen.HATCH,
              COLUMN + line.getX1(),
              top + line.getY1(),
              COLUMN + line.getX2(),
              top + line.getY2());
        }
        sketch.line(Pen.FRAME, COLUMN, top, COLUMN, base, LEADERS, base, LEADERS, top);
      }
    }
  }

  private void drawRuler(Sketch sketch, Stretch stretch) {
    double step = Math.max(1, 10 / mmPerMetre);
    for (double n = Math.ceil(stretch.from() / step); n * step <= stretch.to(); n++) {
      double y = stretch.y(n * step);
      if (y > stretch.top() + Sketch.LINE_MM) {
        sketch.line(Pen.FRAME, SAMPLES - 1.5, y, SAMPLES, y);
        sketch.text(
            Pen.TEXT,
            List.of(Rounding.asGiven().text(n * step).russian()),
            SAMPLES / 2,
            y - Sketch.LINE_MM,
            true);
      }
    }
  }

  private static void drawWater(Sketch sketch, double y) {
    double middle = (COLUMN + LEADERS) / 2;
    sketch.line(Pen.WATER, WATER, y, LEADERS, y);
    sketch.line(Pen.WATER, middle, y, middle - 1.6, y - 2.6, middle + 1.6, y - 2.6, middle, y);
  }

  private static void drawFrame(Sketch sketch, double foot) {
    double[] edges =
        DoubleStream.concat(DoubleStream.of(EDGE, SAMPLES, WATER), DoubleStream.of(CELLS))
            .toArray();
    for (int i = 0; i < edges.length; i++) {
      sketch.line(Pen.FRAME, edges[i], EDGE, edges[i], i == 2 ? EDGE + HEAD : foot);
      if (i > 0) {
        List<String> lines = BoreholeLog.caption("head." + i).lines().toList();
        sketch.text(
            Pen.TEXT,
            lines,
            (edges[i - 1] + edges[i]) / 2,
            EDGE + (HEAD - lines.size() * Sketch.LINE_MM) / 2,
            true);
      }
    }
    DoubleStream.of(EDGE, EDGE + HEAD, foot)
        .forEach(y -> sketch.line(Pen.FRAME, EDGE, y, WIDTH - EDGE, y));
  }

  private static List<String> wrap(String text, double cellMm) {
    return Typeface.SANS.wrap(text, Sketch.POINTS, cellMm - 2 * MARGIN);
  }
}
