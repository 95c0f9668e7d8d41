package org.gruntlab.core.edit;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.gruntlab.method.text.Text;

/** A change that is made already, with the means to take it back. */
final class RecordedCommand extends AbstractCommand {
  private final ChangeDescription change;

  private final Runnable afterChange;

  RecordedCommand(Text label, ChangeDescription change, Runnable afterChange) {
    super(label.local());
    this.afterChange = afterChange;
    this.change = change;
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    // The recorder watched it being made.
    afterChange.run();
  }

  @Override
  public void undo() {
    change.applyAndReverse();
    afterChange.run();
  }

  @Override
  public void redo() {
    undo();
  }
}
