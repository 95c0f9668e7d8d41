package org.gruntlab.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.TestEdits;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.method.input.Address;
import org.gruntlab.model.LabTest;

/** What the parts of one editor share: its subject, and the input that is picked in it. */
public final class EditorContext {
  private final OpenProject open;
  private final EObject subject;
  private final List<Consumer<Address>> pickListeners = new ArrayList<>();
  private final Supplier<Evaluation> evaluation;
  private boolean picking;

  public EditorContext(OpenProject open, EObject subject) {
    this(open, subject, () -> open.evaluate((LabTest) subject));
  }

  /** For an outcome that belongs to no stored test, such as an element's statistics. */
  public EditorContext(OpenProject open, EObject subject, Supplier<Evaluation> evaluation) {
    this.open = open;
    this.subject = subject;
    this.evaluation = evaluation;
  }

  public OpenProject open() {
    return open;
  }

  public EObject subject() {
    return subject;
  }

  /** The current outcome, if the subject is a test. */
  public Evaluation evaluation() {
    return evaluation.get();
  }

  /** The edits of the subject, if it is a test. */
  public TestEdits edits() {
    return new TestEdits(open, (LabTest) subject);
  }

  /** Points the editor's other parts at a field, a row or a cell. */
  public void pick(Address place) {
    if (!picking) {
      picking = true;
      try {
        List.copyOf(pickListeners).forEach(listener -> listener.accept(place));
      } finally {
        picking = false;
      }
    }
  }

  public void onPick(Consumer<Address> listener) {
    pickListeners.add(listener);
  }
}
