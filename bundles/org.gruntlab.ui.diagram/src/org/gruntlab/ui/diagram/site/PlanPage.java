package org.gruntlab.ui.diagram.site;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Project;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.EditorPage;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.diagram.Diagram;
import org.gruntlab.ui.diagram.Drawing;

/** The boreholes by their coordinates, north up. */
public final class PlanPage implements EditorPage {
  private static final Captions CAPTIONS = LogPage.CAPTIONS;
  private static final int MARGIN = 110;
  private static final double LEAST_EXTENT_METRES = 10;

  private Project project;
  private Diagram diagram;

  @Override
  public Text title() {
    return CAPTIONS.text("plan");
  }

  @Override
  public boolean appliesTo(EObject subject) {
    return subject instanceof Project;
  }

  @Override
  public Control create(Composite parent, EditorContext context) {
    project = context.open().project();
    diagram = new Diagram(parent);
    diagram.onResize(this::refresh);
    return diagram.control();
  }

  @Override
  public void refresh() {
    List<Borehole> located = project.getBoreholes().stream().filter(PlanPage::isLocated).toList();
    Drawing drawing = new Drawing();
    drawing.text(
        CAPTIONS.local("located", Text.of(located.size()), Text.of(project.getBoreholes().size())),
        6,
        14);
    if (!located.isEmpty()) {
      draw(drawing, located);
    }
    diagram.show(drawing);
  }

  static OptionalDouble distance(Borehole one, Borehole other) {
    return isLocated(one) && isLocated(other)
        ? OptionalDouble.of(
            Math.hypot(
                one.getEastingMetres() - other.getEastingMetres(),
                one.getNorthingMetres() - other.getNorthingMetres()))
        : OptionalDouble.empty();
  }

  private static boolean isLocated(Borehole borehole) {
    return borehole.getEastingMetres() != null && borehole.getNorthingMetres() != null;
  }

  private void draw(Drawing drawing, List<Borehole> located) {
    DoubleSummaryStatistics east =
        located.stream().mapToDouble(Borehole::getEastingMetres).summaryStatistics();
    DoubleSummaryStatistics north =
        located.stream().mapToDouble(Borehole::getNorthingMetres).summaryStatistics();
    int width = Math.max(200, diagram.control().getSize().x - 2 * MARGIN);
    int height = Math.max(200, diagram.control().getSize().y - MARGIN);
    double perPixel =
        1.2
            * Math.max(
                Math.max(LEAST_EXTENT_METRES, east.getMax() - east.getMin()) / width,
                (north.getMax() - north.getMin()) / height);
    double middleEast = (east.getMin() + east.getMax()) / 2;
    double middleNorth = (north.getMin() + north.getMax()) / 2;
    Scale across =
        new Scale(
            middleEast - perPixel * width / 2,
            middleEast + perPixel * width / 2,
            MARGIN,
            MARGIN + width);
    Scale down =
        new Scale(
            middleNorth + perPixel * height / 2,
            middleNorth - perPixel * height / 2,
            40,
            40 + height);
    drawing.paint(
        new Rectangle(MARGIN, 40, width + 1, height + 1),
        graphics -> {
          graphics.setForegroundColor(ColorConstants.lightGray);
          across
              .ticks()
              .forEach(
                  tick ->
                      graphics.drawLine(
                          across.at(tick), down.start(), across.at(tick), down.end()));
          down.ticks()
              .forEach(
                  tick ->
                      graphics.drawLine(
                          across.start(), down.at(tick), across.end(), down.at(tick)));
        });
    down.rule(drawing, MARGIN);
    IntStream.range(0, across.ticks().size())
        .filter(i -> i % 2 == 0)
        .mapToObj(across.ticks()::get)
        .forEach(
            tick ->
                drawing.text(
                    Rounding.upTo(9).text(tick).local(), across.at(tick) - 12, down.end() + 14));
    for (Borehole borehole : located) {
      drawing
          .text(
              "◉ " + Titles.own(borehole),
              across.at(borehole.getEastingMetres()) - 6,
              down.at(borehole.getNorthingMetres()))
          .onOpen(() -> Editors.open(borehole));
    }
  }
}
