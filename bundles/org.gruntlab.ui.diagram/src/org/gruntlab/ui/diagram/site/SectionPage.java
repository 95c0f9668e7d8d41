package org.gruntlab.ui.diagram.site;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.gruntlab.core.project.Identity;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Layer;
import org.gruntlab.model.Project;
import org.gruntlab.report.log.Hatches;
import org.gruntlab.report.log.Strata;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.EditorPage;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.diagram.Diagram;
import org.gruntlab.ui.diagram.Drawing;

/** Chosen boreholes side by side at their elevations, in the order of choosing. */
public final class SectionPage implements EditorPage {
  private static final Captions CAPTIONS = LogPage.CAPTIONS;
  private static final int AT_FIRST = 6;
  private static final int LEFT = 90;
  private static final int WIDTH = 26;
  private static final int LEAST_PITCH = 110;

  private final List<Borehole> chosen = new ArrayList<>();
  private boolean userChose;
  private Project project;
  private Diagram diagram;

  @Override
  public Text title() {
    return CAPTIONS.text("section");
  }

  @Override
  public boolean appliesTo(EObject subject) {
    return subject instanceof Project;
  }

  @Override
  public Control create(Composite parent, EditorContext context) {
    project = context.open().project();
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(2, 2).applyTo(frame);
    Menu boreholes =
        Menus.attach(
            frame,
            menu ->
                levelled()
                    .forEach(
                        borehole ->
                            menu.add(
                                Menus.check(
                                    Titles.own(borehole),
                                    chosen.contains(borehole),
                                    () -> toggle(borehole)))));
    Menus.button(frame, CAPTIONS.local("boreholes"), () -> boreholes.setVisible(true));
    diagram = new Diagram(frame);
    diagram.onResize(this::refresh);
    return frame;
  }

  @Override
  public void refresh() {
    if (!userChose) {
      chosen.clear();
      levelled().stream().limit(AT_FIRST).forEach(chosen::add);
    }
    chosen.retainAll(levelled());
    Drawing drawing = new Drawing();
    if (chosen.isEmpty()) {
      drawing.text(CAPTIONS.local("no-levels"), 20, 30);
    } else {
      draw(drawing);
    }
    diagram.show(drawing);
  }

  private void draw(Drawing drawing) {
    Scale levels =
        new Scale(
            chosen.stream().mapToDouble(Borehole::getElevationMetres).max().orElseThrow(),
            chosen.stream()
                .mapToDouble(borehole -> borehole.getElevationMetres() - Strata.depth(borehole))
                .min()
                .orElseThrow(),
            70,
            Math.max(300, diagram.control().getSize().y - 70));
    drawing.text(CAPTIONS.local("level"), 6, 14);
    levels.rule(drawing, LEFT - 34);
    List<OptionalDouble> gaps =
        IntStream.range(1, chosen.size())
            .mapToObj(i -> PlanPage.distance(chosen.get(i - 1), chosen.get(i)))
            .toList();
    double length = gaps.stream().mapToDouble(gap -> gap.orElse(0)).sum();
    int room = diagram.control().getSize().x - LEFT - 150;
    Hatches hatches = Column.hatches(drawing, 2 * LEFT);
    List<Column> columns = new ArrayList<>();
    for (Borehole borehole : chosen) {
      int left = LEFT;
      if (!columns.isEmpty()) {
        OptionalDouble gap = gaps.get(columns.size() - 1);
        left =
            columns.getLast().left()
                + Math.max(LEAST_PITCH, length > 0 ? (int) (gap.orElse(0) / length * room) : 0);
        drawing.text(
            gap.isPresent() ? METRE.of(gap.getAsDouble()).text(Rounding.decimals(1)).local() : "?",
            (columns.getLast().left() + left) / 2 - 10,
            levels.end() + 20);
      }
      columns.add(
          new Column(
              borehole,
              hatches,
              depth -> levels.at(borehole.getElevationMetres() - depth),
              left,
              WIDTH));
    }
    IntStream.range(1, columns.size())
        .forEach(i -> join(drawing, columns.get(i - 1), columns.get(i)));
    for (Column column : columns) {
      column.draw(drawing);
      drawing
          .text(
              Titles.own(column.borehole())
                  + "\n"
                  + Identity.depthText(column.borehole().getElevationMetres()).local(),
              column.left() - 6,
              column.yAtDepth().applyAsInt(0) - 22)
          .onOpen(() -> Editors.open(column.borehole()));
    }
  }

  /**
   * Only a layer that occurs once in both boreholes is joined: anything more is a geologist's
   * judgement.
   */
  private static void join(Drawing drawing, Column west, Column east) {
    for (Layer layer : Strata.layers(west.borehole())) {
      List<Layer> across = alike(east, layer);
      if (across.size() == 1 && alike(west, layer).size() == 1) {
        Rectangle from = west.place(layer.getTopMetres(), layer.getBaseMetres());
        Rectangle to =
            east.place(across.getFirst().getTopMetres(), across.getFirst().getBaseMetres());
        int[] corners = {
          from.right(), from.y, to.x, to.y, to.x, to.bottom() - 1, from.right(), from.bottom() - 1
        };
        drawing.paint(
            from.getUnion(to),
            graphics -> {
              graphics.setBackgroundColor(west.colour(layer));
              graphics.fillPolygon(corners);
              graphics.setLineStyle(SWT.LINE_DASH);
              graphics.drawPolygon(corners);
            });
        drawing.text(
            Strata.element(layer).map(GeoElement::getName).orElse(""),
            (from.right() + to.x) / 2,
            (from.getCenter().y + to.getCenter().y) / 2);
      }
    }
  }

  /** The layers of the same element or, where either has none, of the same description. */
  private static List<Layer> alike(Column column, Layer layer) {
    return Strata.layers(column.borehole()).stream()
        .filter(
            other ->
                Strata.element(layer).isPresent() && Strata.element(other).isPresent()
                    ? Strata.element(layer).equals(Strata.element(other))
                    : !layer.getDescription().isEmpty()
                        && layer.getDescription().equals(other.getDescription()))
        .toList();
  }

  private List<Borehole> levelled() {
    return project.getBoreholes().stream()
        .filter(borehole -> borehole.getElevationMetres() != null)
        .toList();
  }

  private void toggle(Borehole borehole) {
    userChose = true;
    if (!chosen.remove(borehole)) {
      chosen.add(borehole);
    }
    refresh();
  }
}
