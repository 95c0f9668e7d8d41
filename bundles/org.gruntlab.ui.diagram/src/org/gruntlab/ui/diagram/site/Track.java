package org.gruntlab.ui.diagram.site;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.LabTest;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.diagram.Drawing;

/** One result of a borehole's tests against depth. */
record Track(Text method, Output.Numeric output) {
  static final int PITCH = 176;
  private static final int WIDTH = 146;
  private static final Color DOT = new Color(0x0B, 0x53, 0x94);

  private record Dot(LabTest test, double depth, Result.Numeric result) {
    double value() {
      return result.value().in(result.output().unit());
    }
  }

  /** Those that most samples have come first. */
  static List<Track> offered(OpenProject open, Borehole borehole) {
    Map<Track, Long> counts =
        dots(open, borehole)
            .collect(
                Collectors.groupingBy(
                    dot -> of(open, dot), LinkedHashMap::new, Collectors.counting()));
    return counts.keySet().stream()
        .sorted(Comparator.comparing(track -> -counts.get(track)))
        .toList();
  }

  void draw(Drawing drawing, OpenProject open, Borehole borehole, Scale depths, int left) {
    List<Dot> dots = dots(open, borehole).filter(dot -> of(open, dot).equals(this)).toList();
    DoubleSummaryStatistics range =
        DoubleStream.concat(DoubleStream.of(0), dots.stream().mapToDouble(Dot::value))
            .summaryStatistics();
    Scale values =
        new Scale(
            range.getMin() * 1.1,
            range.getMax() > range.getMin() ? range.getMax() * 1.1 : 1,
            left,
            left + WIDTH);
    drawing
        .text(
            Titles.flat(output.symbol())
                + (output.unit().text().isEmpty() ? "" : ", " + output.unit().text().local()),
            left,
            depths.start() - 36)
        .tip(method.local() + ": " + Titles.flat(output.caption().local()));
    values
        .ticks()
        .forEach(
            tick ->
                drawing.text(
                    Rounding.upTo(4).text(tick).local(), values.at(tick) - 4, depths.start() - 12));
    drawing.paint(
        new Rectangle(left, depths.start(), WIDTH + 1, depths.end() - depths.start() + 1),
        graphics -> {
          graphics.setForegroundColor(ColorConstants.lightGray);
          values
              .ticks()
              .forEach(
                  tick ->
                      graphics.drawLine(
                          values.at(tick), depths.start(), values.at(tick), depths.end()));
          graphics.drawRectangle(left, depths.start(), WIDTH, depths.end() - depths.start());
        });
    for (Dot dot : dots) {
      Rectangle place = new Rectangle(values.at(dot.value()) - 4, depths.at(dot.depth()) - 4, 9, 9);
      drawing
          .paint(
              place,
              graphics -> {
                graphics.setBackgroundColor(DOT);
                graphics.fillOval(place);
              })
          .tip(Titles.brief(dot.test()) + ": " + dot.result().textWithUnit().local())
          .onOpen(() -> Editors.open(dot.test()));
    }
  }

  private static Track of(OpenProject open, Dot dot) {
    return new Track(open.evaluate(dot.test()).declaration().name(), dot.result().output());
  }

  private static Stream<Dot> dots(OpenProject open, Borehole borehole) {
    return borehole.getSamples().stream()
        .filter(sample -> sample.getDepthMetres() != null)
        .flatMap(
            sample ->
                sample.getTests().stream()
                    .flatMap(
                        test ->
                            open.evaluate(test).outcome().results().stream()
                                .filter(Result.Numeric.class::isInstance)
                                .map(
                                    result ->
                                        new Dot(
                                            test,
                                            sample.getDepthMetres(),
                                            (Result.Numeric) result))));
  }
}
