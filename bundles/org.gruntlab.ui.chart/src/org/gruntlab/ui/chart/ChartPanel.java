package org.gruntlab.ui.chart;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.gruntlab.core.store.AtomicFile;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Icons;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Titles;

/** One of several plots at a time, with the means to choose, fit and export it. */
final class ChartPanel {
  private static final Captions CAPTIONS = ChartPage.CAPTIONS;
  private static final int EXPORT_WIDTH = 800;
  private static final int EXPORT_HEIGHT = 500;
  private static final int EXPORT_ZOOM = 3;

  private final Composite frame;
  private final Combo choice;
  private final ToolBar tools;
  private final ChartCanvas canvas;
  private final Runnable shown;
  private List<Plot> plots = List.of();
  private String chosenKey = "";

  ChartPanel(Composite parent, Runnable shown) {
    this.shown = shown;
    frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(frame);
    choice = new Combo(frame, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(choice);
    tools = new ToolBar(frame, SWT.FLAT);
    canvas = new ChartCanvas(frame);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(canvas.control());
    Menus.tool(tools, "fit", CAPTIONS.local("fit"), canvas::fit);
    Menus.tool(
        tools,
        "export",
        CAPTIONS.local("export"),
        () -> canvas.control().getMenu().setVisible(true));
    choice.addListener(
        SWT.Selection,
        event -> {
          chosenKey = plots.get(choice.getSelectionIndex()).key();
          canvas.fit();
          show(plots);
        });
  }

  Control control() {
    return frame;
  }

  ToolBar tools() {
    return tools;
  }

  ChartCanvas canvas() {
    return canvas;
  }

  /** The plot that was chosen stays in view while there is one of its key. */
  void show(List<Plot> all) {
    plots = all;
    String[] titles =
        plots.stream().map(plot -> Titles.flat(plot.title().local())).toArray(String[]::new);
    if (!Arrays.equals(titles, choice.getItems())) {
      choice.setItems(titles);
    }
    int index = Math.max(0, plots.stream().map(Plot::key).toList().indexOf(chosenKey));
    choice.select(index);
    canvas.show(plots.stream().skip(index).findFirst());
    shown.run();
  }

  void fillMenu(IMenuManager menu) {
    boolean any = canvas.plot().isPresent();
    menu.add(Menus.action(CAPTIONS.local("fit"), any, canvas::fit));
    menu.add(
        Menus.action(
            CAPTIONS.local("export-as", Text.of("SVG")),
            any,
            () ->
                export(
                    ".svg",
                    stream -> stream.write(canvas.chart().svg(EXPORT_WIDTH, EXPORT_HEIGHT)))));
    menu.add(
        Menus.action(
            CAPTIONS.local("export-as", Text.of("PNG")),
            any,
            () ->
                export(
                    ".png",
                    stream -> {
                      ImageLoader writer = new ImageLoader();
                      writer.data =
                          new ImageData[] {
                            Icons.data(
                                canvas
                                    .chart()
                                    .picture(EXPORT_WIDTH, EXPORT_HEIGHT, EXPORT_ZOOM)
                                    .image())
                          };
                      writer.save(stream, SWT.IMAGE_PNG);
                    })));
  }

  private void export(String extension, AtomicFile.Content content) {
    Dialogs.fileToSave(CAPTIONS.local("export"), choice.getText(), extension)
        .ifPresent(file -> Dialogs.attempt(() -> AtomicFile.write(file, content)));
  }
}
