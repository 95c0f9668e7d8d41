package org.gruntlab.ui.preview;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.gruntlab.ui.Icons;

/** A PDF's pages, one below another. Those in view are drawn in the background. */
final class PdfPages {
  private static final int GAP = 12;
  private static final float A4_LONG_SIDE_POINTS = 842;
  private static final Color DESK = new Color(0x8A, 0x8F, 0x96);

  private final Canvas canvas;
  private final ScrollBar bar;
  private final Map<Integer, Image> drawn = new HashMap<>();
  private final Map<Integer, Job> drawing = new HashMap<>();
  private Optional<Pdf> pdf = Optional.empty();
  private float scale = 1;

  PdfPages(Composite parent) {
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.setBackground(DESK);
    bar = canvas.getVerticalBar();
    bar.addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addListener(SWT.Resize, event -> layOut());
    canvas.addListener(SWT.KeyDown, this::scrollByKey);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addDisposeListener(event -> forget(page -> true));
  }

  Control control() {
    return canvas;
  }

  int count() {
    return sizes().size();
  }

  void show(Optional<Pdf> shown) {
    pdf = shown;
    layOut();
  }

  private List<PDRectangle> sizes() {
    return pdf.map(Pdf::sizes).orElse(List.of());
  }

  private void layOut() {
    forget(page -> true);
    Rectangle area = canvas.getClientArea();
    scale = Math.clamp((area.width - 2 * GAP) / A4_LONG_SIDE_POINTS, 0.3f, 1.5f);
    int height =
        GAP + sizes().stream().mapToInt(size -> (int) (size.getHeight() * scale) + GAP).sum();
    bar.setValues(
        bar.getSelection(), 0, height, Math.max(1, area.height), 40, Math.max(1, area.height));
    canvas.redraw();
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    Set<Integer> visible = new HashSet<>();
    int top = GAP - bar.getSelection();
    gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_WHITE));
    for (int page = 0; page < count(); page++) {
      Point size =
          new Point(
              (int) (sizes().get(page).getWidth() * scale),
              (int) (sizes().get(page).getHeight() * scale));
      Rectangle paper = new Rectangle((area.width - size.x) / 2, top, size.x, size.y);
      if (paper.intersects(area)) {
        visible.add(page);
        gc.fillRectangle(paper);
        Image image = drawn.get(page);
        if (image == null) {
          drawing.computeIfAbsent(page, this::draw);
        } else {
          gc.drawImage(
              image,
              0,
              0,
              image.getBounds().width,
              image.getBounds().height,
              paper.x,
              paper.y,
              paper.width,
              paper.height);
        }
      }
      top += size.y + GAP;
    }
    forget(page -> visible.stream().noneMatch(shown -> Math.abs(shown - page) <= 1));
  }

  private Job draw(int page) {
    Pdf source = pdf.orElseThrow();
    Display display = canvas.getDisplay();
    float pixels = scale * Icons.zoom(canvas);
    Job job =
        Job.createSystem(
            "PDF",
            monitor -> {
              ImageData picture = source.draw(page, pixels);
              Job self = Job.getJobManager().currentJob();
              if (!display.isDisposed()) {
                display.asyncExec(
                    () -> {
                      if (drawing.get(page) == self) {
                        drawn.put(page, new Image(display, picture));
                        canvas.redraw();
                      }
                    });
              }
            });
    job.schedule(50);
    return job;
  }

  private void forget(IntPredicate pages) {
    for (int page : List.copyOf(drawing.keySet())) {
      if (pages.test(page)) {
        drawing.remove(page).cancel();
        Optional.ofNullable(drawn.remove(page)).ifPresent(Image::dispose);
      }
    }
  }

  private void scrollByKey(Event event) {
    bar.setSelection(
        bar.getSelection()
            + switch (event.keyCode) {
              case SWT.ARROW_DOWN -> bar.getIncrement();
              case SWT.ARROW_UP -> -bar.getIncrement();
              case SWT.PAGE_DOWN -> bar.getPageIncrement();
              case SWT.PAGE_UP -> -bar.getPageIncrement();
              case SWT.HOME -> -bar.getSelection();
              case SWT.END -> bar.getMaximum();
              default -> 0;
            });
    canvas.redraw();
  }
}
