package org.gruntlab.core.evaluate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.ModelFactory;
import org.gruntlab.model.SavedFinding;
import org.gruntlab.model.SavedResult;
import org.gruntlab.model.Snapshot;
import org.gruntlab.model.TestStatus;

/** Keeps each test's last results in the project, for a reader who lacks its method. */
public final class Snapshots {
  /** The key under which a test's history records its approvals. */
  public static final String STATUS = "status";

  private Snapshots() {}

  /** Renews a test's snapshot, unless it is approved or its method is missing. */
  public static void renew(Evaluation evaluation) {
    LabTest test = evaluation.test();
    if (evaluation.method().isPresent() && test.getStatus() != TestStatus.APPROVED) {
      Snapshot snapshot = ModelFactory.eINSTANCE.createSnapshot();
      evaluation.outcome().results().forEach(result -> snapshot.getResults().add(save(result)));
      evaluation.outcome().findings().forEach(finding -> snapshot.getFindings().add(save(finding)));
      test.setSnapshot(snapshot);
      test.setMethodVersion(evaluation.declaration().version());
    }
  }

  /** A warning if an approved test no longer prints the figures that were approved. */
  static Optional<Finding> departure(LabTest test, Outcome now) {
    if (test.getStatus() != TestStatus.APPROVED) {
      return Optional.empty();
    }
    List<Text> changes = new ArrayList<>();
    for (Result approved : recall(test).results()) {
      Text current = now.result(approved.output().key()).map(Result::text).orElse(Text.of("—"));
      if (!current.english().equals(approved.text().english())) {
        changes.add(
            Evaluator.TERMS.text("was-and-is", approved.output().caption(), approved, current));
      }
    }
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.warning(
                "", Evaluator.TERMS.text("differs-from-approved", Text.join("; ", changes))));
  }

  static Outcome recall(LabTest test) {
    Snapshot snapshot =
        Objects.requireNonNullElseGet(test.getSnapshot(), ModelFactory.eINSTANCE::createSnapshot);
    return new Outcome(
        snapshot.getResults().stream().map(Snapshots::recall).toList(),
        List.of(),
        List.of(),
        snapshot.getFindings().stream().map(Snapshots::recall).toList(),
        List.of());
  }

  private static SavedResult save(Result result) {
    SavedResult saved = ModelFactory.eINSTANCE.createSavedResult();
    saved.setKey(result.output().key());
    saved.setEnglish(result.output().caption().english());
    saved.setRussian(result.output().caption().russian());
    saved.setEnglishText(result.text().english());
    saved.setRussianText(result.text().russian());
    if (result instanceof Result.Numeric(Output.Numeric output, Value value)) {
      saved.setSymbol(output.symbol());
      saved.setUnit(output.unit().id());
      saved.setAmount(value.in(output.unit()));
    }
    return saved;
  }

  private static SavedFinding save(Finding finding) {
    SavedFinding saved = ModelFactory.eINSTANCE.createSavedFinding();
    saved.setSeverity(finding.severity().name());
    saved.setClause(finding.clause());
    saved.setEnglish(finding.message().english());
    saved.setRussian(finding.message().russian());
    return saved;
  }

  private static Result recall(SavedResult saved) {
    Text caption = new Text(saved.getEnglish(), saved.getRussian());
    Optional<Unit> unit = Unit.parse(saved.getUnit());
    if (saved.getAmount() == null || unit.isEmpty()) {
      return new Result.Verbal(
          new Output.Verbal(saved.getKey(), caption),
          saved.getEnglishText(),
          new Text(saved.getEnglishText(), saved.getRussianText()),
          List.of());
    }
    Formula kept = new Formula("", Basis.READ, saved.getSymbol(), Evaluator.TERMS.text("as-saved"));
    // Rounding to the nearest multiple of the saved figure gives that very figure again.
    BigDecimal figure = new BigDecimal(saved.getEnglishText()).abs();
    Rounding rounding =
        figure.signum() == 0 ? Rounding.decimals(figure.scale()) : new Rounding.Step(figure);
    return new Result.Numeric(
        new Output.Numeric(saved.getKey(), caption, saved.getSymbol(), unit.get(), rounding),
        kept.gives(saved.getAmount(), unit.get()));
  }

  private static Finding recall(SavedFinding saved) {
    return new Finding(
        Severity.valueOf(saved.getSeverity()),
        saved.getClause(),
        new Text(saved.getEnglish(), saved.getRussian()),
        Optional.empty());
  }
}
