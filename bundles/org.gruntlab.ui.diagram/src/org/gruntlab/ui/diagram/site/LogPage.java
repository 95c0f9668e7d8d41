package org.gruntlab.ui.diagram.site;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.core.project.Identity;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Layer;
import org.gruntlab.model.Sample;
import org.gruntlab.report.log.Strata;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.EditorPage;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.diagram.Diagram;
import org.gruntlab.ui.diagram.Drawing;

/** A borehole to scale: layers, water, samples, and chosen results against depth. */
public final class LogPage implements EditorPage {
  static final Captions CAPTIONS = Captions.of(LogPage.class);
  private static final int TOP = 64;
  private static final int LINE_PIXELS = 16;
  private static final int COLUMN_LEFT = 62;
  private static final int COLUMN_WIDTH = 54;
  private static final int WORDS_LEFT = 172;
  private static final int WORDS_WIDTH = 200;
  private static final int SAMPLES_LEFT = 384;
  private static final int TRACKS_LEFT = 470;
  private static final int LEAST_PIXELS_PER_METRE = 18;
  private static final int TRACKS_AT_FIRST = 2;

  private final Map<Track, Boolean> chosen = new HashMap<>();
  private EditorContext context;
  private Borehole borehole;
  private Diagram diagram;

  @Override
  public Text title() {
    return CAPTIONS.text("log");
  }

  @Override
  public boolean appliesTo(EObject subject) {
    return subject instanceof Borehole;
  }

  @Override
  public Control create(Composite parent, EditorContext editor) {
    context = editor;
    borehole = (Borehole) context.subject();
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(2, 2).applyTo(frame);
    Menu results = Menus.attach(frame, this::fillResults);
    Menus.button(frame, CAPTIONS.local("results"), () -> results.setVisible(true));
    diagram = new Diagram(frame);
    diagram.onResize(this::refresh);
    return frame;
  }

  @Override
  public void refresh() {
    double depth = Strata.depth(borehole);
    Scale scale =
        new Scale(
            0,
            depth,
            TOP,
            Math.max(
                diagram.control().getSize().y - 40,
                TOP + (int) (Math.min(depth, 1000) * LEAST_PIXELS_PER_METRE)));
    Drawing drawing = new Drawing();
    drawing.text(CAPTIONS.local("depth"), 6, TOP - 26);
    scale.rule(drawing, COLUMN_LEFT - 18);
    new Column(borehole, Column.hatches(drawing, COLUMN_LEFT), scale::at, COLUMN_LEFT, COLUMN_WIDTH)
        .draw(drawing);
    Strata.layers(borehole).forEach(layer -> describe(drawing, layer, scale));
    markSamples(drawing, scale);
    List<Track> offered = Track.offered(context.open(), borehole);
    offered.forEach(track -> chosen.putIfAbsent(track, chosen.size() < TRACKS_AT_FIRST));
    List<Track> shown = offered.stream().filter(chosen::get).toList();
    shown.forEach(
        track ->
            track.draw(
                drawing,
                context.open(),
                borehole,
                scale,
                TRACKS_LEFT + shown.indexOf(track) * Track.PITCH));
    diagram.show(drawing);
  }

  private void markSamples(Drawing drawing, Scale scale) {
    List<Sample> samples =
        borehole.getSamples().stream()
            .filter(sample -> sample.getDepthMetres() != null)
            .sorted(Comparator.comparing(Sample::getDepthMetres))
            .toList();
    double[] places =
        Strata.spread(
            samples.stream().mapToDouble(sample -> scale.at(sample.getDepthMetres())).toArray(),
            samples.stream().mapToDouble(sample -> LINE_PIXELS).toArray(),
            scale.start(),
            scale.end() + LINE_PIXELS);
    for (int i = 0; i < places.length; i++) {
      Sample sample = samples.get(i);
      int depth = scale.at(sample.getDepthMetres());
      int label = (int) places[i];
      drawing.paint(
          new Rectangle(
              SAMPLES_LEFT - 10, Math.min(depth, label) - 3, 20, Math.abs(depth - label) + 7),
          graphics -> {
            graphics.drawRectangle(SAMPLES_LEFT - 10, depth - 3, 6, 6);
            graphics.drawLine(SAMPLES_LEFT - 4, depth, SAMPLES_LEFT + 8, label);
          });
      drawing
          .text(sample.getName(), SAMPLES_LEFT + 10, label)
          .tip(Titles.own(sample))
          .onOpen(() -> Editors.open(sample));
    }
  }

  private void describe(Drawing drawing, Layer layer, Scale scale) {
    int top = scale.at(layer.getTopMetres());
    int base = scale.at(layer.getBaseMetres());
    String element = Strata.element(layer).map(own -> Titles.own(own) + ". ").orElse("");
    drawing.paragraph(
        element + layer.getDescription(),
        new Rectangle(WORDS_LEFT, top + 2, WORDS_WIDTH, Math.max(0, base - top - 5)));
    drawing.text(
        Identity.depthText(layer.getBaseMetres()).local(),
        COLUMN_LEFT + COLUMN_WIDTH + 4,
        base - 10);
    drawing
        .paint(
            new Rectangle(COLUMN_LEFT, base - 3, WORDS_LEFT + WORDS_WIDTH - COLUMN_LEFT, 7),
            graphics -> graphics.drawLine(COLUMN_LEFT, base, WORDS_LEFT + WORDS_WIDTH, base))
        .tip(CAPTIONS.local("drag"))
        .onDrag(
            down ->
                Dialogs.attempt(
                    () ->
                        new SiteEdits(context.open())
                            .moveBase(
                                layer,
                                METRE.of(
                                    Rounding.step(0.05)
                                        .round(layer.getBaseMetres() + down * scale.perPixel())
                                        .doubleValue()))));
  }

  private void fillResults(IMenuManager menu) {
    Track.offered(context.open(), borehole).stream()
        .collect(Collectors.groupingBy(Track::method, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (method, tracks) -> {
              MenuManager results = new MenuManager(method.local());
              tracks.forEach(
                  track ->
                      results.add(
                          Menus.check(
                              Titles.flat(track.output().caption().local()),
                              chosen.get(track),
                              () -> {
                                chosen.put(track, !chosen.get(track));
                                refresh();
                              })));
              menu.add(results);
            });
  }
}
