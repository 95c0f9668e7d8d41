package org.gruntlab.core.evaluate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.model.LabTest;

/**
 * A test with its outcome. If its method is not installed, the outcome is the one last saved, and
 * the sheet has only the {@link RecordFields}.
 */
public record Evaluation(
    LabTest test, Optional<InstalledMethod> method, Sheet sheet, Outcome outcome)
    implements Printable {
  public Declaration declaration() {
    return sheet.declaration();
  }

  /** The gravest of the findings. */
  public Optional<Severity> worst() {
    return outcome.findings().stream().map(Finding::severity).min(Comparator.naturalOrder());
  }

  /**
   * The errors that make the test unusable: all if it gave no result, else its unreadable cells.
   */
  public List<Finding> faults() {
    return (outcome.results().isEmpty() ? outcome.findings() : sheet.audit())
        .stream().filter(finding -> finding.severity() == Severity.ERROR).toList();
  }

  /** The laboratory's own value of a result, in that result's unit. */
  public Optional<Quantity> reported(Output.Numeric result) {
    NumberField field = RecordFields.reported(result);
    return sheet.isReadable(field)
        ? sheet.find(field).map(value -> value.quantity().to(result.unit()))
        : Optional.empty();
  }

  /** The standard that the test was done to, if that is not the method's. */
  public Optional<String> foreignStandard() {
    return Optional.of(Stored.words(test, RecordFields.STANDARD))
        .filter(words -> !words.isEmpty() && !declaration().standard().isNamedBy(words));
  }

  /** The method's name and the test's identity. */
  @Override
  public Text text() {
    return declaration().name().plus(": ", Identity.of(test));
  }
}
