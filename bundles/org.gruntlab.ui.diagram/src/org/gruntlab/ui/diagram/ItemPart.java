package org.gruntlab.ui.diagram;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.tools.DragEditPartsTracker;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.swt.widgets.Display;

/** Lets an item be opened and dragged. */
final class ItemPart extends AbstractGraphicalEditPart {
  @Override
  protected IFigure createFigure() {
    return item().figure();
  }

  @Override
  protected void refreshVisuals() {
    ((GraphicalEditPart) getParent()).setLayoutConstraint(this, getFigure(), item().place());
  }

  @Override
  protected List<Drawing.Arrow> getModelSourceConnections() {
    return arrows().filter(arrow -> arrow.from() == item()).toList();
  }

  @Override
  protected List<Drawing.Arrow> getModelTargetConnections() {
    return arrows().filter(arrow -> arrow.to() == item()).toList();
  }

  @Override
  protected void createEditPolicies() {
    item()
        .dragDown()
        .ifPresent(
            action -> installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new VerticalDrag(action)));
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return item().dragDown().isEmpty()
        ? new SelectEditPartTracker(this)
        : new DragEditPartsTracker(this) {
          @Override
          protected boolean isMove() {
            return true;
          }
        };
  }

  @Override
  public void performRequest(Request request) {
    if (RequestConstants.REQ_OPEN.equals(request.getType())) {
      item().open().ifPresent(Display.getCurrent()::asyncExec);
    }
  }

  private Drawing.Item item() {
    return (Drawing.Item) getModel();
  }

  private Stream<Drawing.Arrow> arrows() {
    return ((Drawing) getParent().getModel()).arrows().stream();
  }

  private static final class VerticalDrag extends NonResizableEditPolicy {
    private final IntConsumer action;

    VerticalDrag(IntConsumer action) {
      this.action = action;
    }

    @Override
    protected void showChangeBoundsFeedback(ChangeBoundsRequest request) {
      request.getMoveDelta().x = 0;
      super.showChangeBoundsFeedback(request);
    }

    @Override
    protected Command getMoveCommand(ChangeBoundsRequest request) {
      int down = request.getMoveDelta().y;
      return new Command() {
        /**
         * The edit replaces this very part, so it waits until the tool has let go. It is undone by
         * the project.
         */
        @Override
        public void execute() {
          Display.getCurrent().asyncExec(() -> action.accept(down));
        }
      };
    }
  }
}
