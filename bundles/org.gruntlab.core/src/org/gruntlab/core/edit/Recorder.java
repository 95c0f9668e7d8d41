package org.gruntlab.core.edit;

import java.util.List;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.gruntlab.model.Snapshot;

/** Records the changes within an object, without watching what is only ever replaced whole. */
final class Recorder extends ChangeRecorder {
  Recorder(EObject scope) {
    beginRecording(List.of(scope));
  }

  @Override
  protected void addAdapter(Notifier notifier) {
    if (!(notifier instanceof Snapshot)) {
      super.addAdapter(notifier);
    }
  }
}
