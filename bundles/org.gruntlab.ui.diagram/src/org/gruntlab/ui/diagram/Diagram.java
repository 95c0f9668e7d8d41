package org.gruntlab.ui.diagram;

import java.util.List;
import org.eclipse.draw2d.AbsoluteBendpoint;
import org.eclipse.draw2d.BendpointConnectionRouter;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.PolygonDecoration;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.XYLayout;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editparts.ScalableRootEditPart;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Shows a {@link Drawing}. */
public final class Diagram {
  private final ScrollingGraphicalViewer viewer = new ScrollingGraphicalViewer();
  private final FigureCanvas canvas;

  public Diagram(Composite parent) {
    canvas = (FigureCanvas) viewer.createControl(parent);
    canvas.setData(this);
    canvas.setBackground(ColorConstants.white);
    canvas.setForeground(ColorConstants.black);
    canvas.setFont(JFaceResources.getDefaultFont());
    new EditDomain().addViewer(viewer);
    viewer.setRootEditPart(new ScalableRootEditPart());
    viewer.setEditPartFactory(Diagram::partFor);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(canvas);
  }

  public FigureCanvas control() {
    return canvas;
  }

  public void show(Drawing drawing) {
    viewer.setContents(drawing);
  }

  /** Calls the listener when the room has changed; once, after the layout has settled. */
  public void onResize(Runnable listener) {
    Runnable guarded =
        () -> {
          if (!canvas.isDisposed()) {
            listener.run();
          }
        };
    canvas.addListener(SWT.Resize, event -> canvas.getDisplay().timerExec(80, guarded));
  }

  private static EditPart partFor(EditPart parent, Object model) {
    EditPart part =
        switch (model) {
          case Drawing drawing -> new DrawingPart();
          case Drawing.Item item -> new ItemPart();
          default -> new ArrowPart();
        };
    part.setModel(model);
    return part;
  }

  private static final class DrawingPart extends AbstractGraphicalEditPart {
    @Override
    protected IFigure createFigure() {
      Figure figure = new Figure();
      figure.setLayoutManager(new XYLayout());
      return figure;
    }

    @Override
    protected List<Drawing.Item> getModelChildren() {
      return ((Drawing) getModel()).items();
    }

    @Override
    protected void createEditPolicies() {
      // Nothing is added to a drawing by hand.
    }
  }

  private static final class ArrowPart extends AbstractConnectionEditPart {
    @Override
    protected IFigure createFigure() {
      PolylineConnection line = new PolylineConnection();
      line.setTargetDecoration(new PolygonDecoration());
      line.setForegroundColor(ColorConstants.gray);
      line.setConnectionRouter(new BendpointConnectionRouter());
      line.setRoutingConstraint(
          ((Drawing.Arrow) getModel()).bends().stream().map(AbsoluteBendpoint::new).toList());
      return line;
    }

    @Override
    protected void createEditPolicies() {
      // An arrow is only shown.
    }
  }
}
