package org.gruntlab.ui.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.Workspace;

/** The graphs of the selected tests on common axes, one colour to a test. */
public final class OverlayView extends ViewPart {
  private ChartPanel panel;

  private record Named(String test, Plot plot) {}

  private record Kind(String method, String key, Axis x, Axis y) {}

  @Override
  public void createPartControl(Composite parent) {
    panel = new ChartPanel(parent, () -> {});
    Menus.attach(panel.canvas().control(), panel::fillMenu);
    Workspace.get().onChange(parent, this::refresh);
    Workspace.get().onSelect(parent, this::refresh);
    refresh();
  }

  @Override
  public void setFocus() {
    panel.control().setFocus();
  }

  private void refresh() {
    Map<Kind, List<Named>> kinds = new LinkedHashMap<>();
    for (LabTest test : Workspace.get().selectedTests()) {
      for (Plot plot : Workspace.get().current().orElseThrow().evaluate(test).outcome().plots()) {
        kinds
            .computeIfAbsent(
                new Kind(test.getMethod(), plot.key(), plot.x(), plot.y()),
                kind -> new ArrayList<>())
            .add(new Named(Titles.brief(test), plot));
      }
    }
    panel.show(
        kinds.entrySet().stream()
            .sorted(Comparator.comparing(kind -> -kind.getValue().size()))
            .map(kind -> overlay(kind.getKey(), kind.getValue()))
            .toList());
  }

  private static Plot overlay(Kind kind, List<Named> tests) {
    Plot first = tests.getFirst().plot();
    Plot.Builder plot =
        Plot.of(
            kind.method() + "/" + kind.key(),
            first.title().plus(" ", Text.of("(" + tests.size() + ")")),
            kind.x(),
            kind.y());
    for (int pen = 0; pen < tests.size(); pen++) {
      // A user's name is not a symbol, so its underscores must not lower anything.
      Text name = Text.of(tests.get(pen).test().replace('_', ' '));
      for (Series series : tests.get(pen).plot().series()) {
        if (series.style() != Series.Style.CONSTRUCTION) {
          plot.series(name, series.style(), pen, series.points());
          name = Text.EMPTY;
        }
      }
    }
    return (first.toScale() ? plot.toScale() : plot).build();
  }
}
