package org.gruntlab.core.evaluate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gruntlab.core.project.Projects;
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
import org.gruntlab.model.Project;
import org.gruntlab.model.SavedFinding;
import org.gruntlab.model.SavedResult;
import org.gruntlab.model.Snapshot;

/** Keeps each test's last results in the project, for a reader who lacks its method. */
public final class Snapshots {
  private Snapshots() {}

  /** Renews the snapshots. Those of missing methods stay as they are. */
  public static void renew(Project project, Evaluator evaluator) {
    for (LabTest test : Projects.tests(project)) {
      Evaluation evaluation = evaluator.evaluate(test);
      if (evaluation.method().isPresent()) {
        Snapshot snapshot = ModelFactory.eINSTANCE.createSnapshot();
        evaluation.outcome().results().forEach(result -> snapshot.getResults().add(save(result)));
        evaluation
            .outcome()
            .findings()
            .forEach(finding -> snapshot.getFindings().add(save(finding)));
        test.setSnapshot(snapshot);
        test.setMethodVersion(evaluation.declaration().version());
      }
    }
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
