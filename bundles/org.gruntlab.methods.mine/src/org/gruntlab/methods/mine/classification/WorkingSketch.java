package org.gruntlab.methods.mine.classification;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.Sketch;
import org.gruntlab.methods.mine.common.SupportClass;

/** The working to scale, with its natural arch and the dip of its beds. */
final class WorkingSketch {
  private static final Terms TERMS = MineClass.TERMS;

  private WorkingSketch() {}

  static Plot draw(
      Opening opening, Optional<Value> arch, Optional<Value> dip, Optional<SupportClass> found) {
    Text title =
        found
            .map(supportClass -> TERMS.text("plot.classed", supportClass))
            .orElseGet(() -> TERMS.text("plot.working"));
    Plot.Builder plot = Sketch.of("working", title);
    double across = opening.halfSpan().in(METRE);
    double up = across * opening.aspect().in(ONE);
    arch.ifPresent(
        aspect -> {
          double top = across * aspect.in(ONE);
          List<Point> broken = new ArrayList<>(Sketch.vault(across, top, 0));
          broken.addAll(Sketch.vault(across, up, 0).reversed());
          plot.series(TERMS.text("series.arch"), Series.Style.AREA, 1, broken)
              .series(Text.EMPTY, Series.Style.CONSTRUCTION, 1, Sketch.vault(across, -top, 0))
              .mark(
                  Sketch.at(across * 0.75, top * 0.75),
                  Text.of("b = ").plus("", Measures.brief(METRE.of(top - up), METRE)));
        });
    plot.series(
        TERMS.text("series.working"),
        Series.Style.AREA,
        Series.NEUTRAL,
        outline(opening.shape(), across, up));
    if (opening.shape() == Opening.Shape.ARCHED || opening.shape() == Opening.Shape.RECTANGLE) {
      plot.series(
          TERMS.text("series.ellipse"), Series.Style.CONSTRUCTION, 0, Sketch.ellipse(across, up));
    }
    dip.ifPresent(angle -> drawBeds(plot, angle.in(RAD), across, up));
    return plot.build();
  }

  private static List<Point> outline(Opening.Shape shape, double across, double up) {
    return switch (shape) {
      case CIRCLE, ELLIPSE -> Sketch.ellipse(across, up);
      case RECTANGLE -> Sketch.box(-across, across, -up, up);
      case ARCHED ->
          Stream.concat(
                  Sketch.vault(across, up, 0).stream(),
                  Stream.of(Sketch.at(-across, -up), Sketch.at(across, -up)))
              .toList();
    };
  }

  /** Three strokes beside the working. */
  private static void drawBeds(Plot.Builder plot, double dip, double across, double up) {
    double half = 0.4 * Math.max(across, up);
    for (int bed = -1; bed <= 1; bed++) {
      double x = -across - 1.6 * half - 0.3 * half * bed * Math.sin(dip);
      double y = 0.3 * half * bed * Math.cos(dip);
      plot.series(
          bed == 0 ? TERMS.text("series.beds") : Text.EMPTY,
          Series.Style.LINE,
          2,
          List.of(
              Sketch.at(x - half * Math.cos(dip), y - half * Math.sin(dip)),
              Sketch.at(x + half * Math.cos(dip), y + half * Math.sin(dip))));
    }
  }
}
