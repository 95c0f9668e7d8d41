package org.gruntlab.ui.editor.test;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.editor.OwnPage;
import org.gruntlab.ui.widgets.Colours;
import org.gruntlab.ui.widgets.RichText;

/** Results, each of which opens its trace, and findings, each of which leads to its cell. */
public final class ResultsPage extends OwnPage {
  private static final int MOST_FINDINGS = 50;

  private final Consumer<String> explain;

  private EditorContext context;
  private StyledText page;

  public ResultsPage(Consumer<String> explain) {
    this.explain = explain;
  }

  @Override
  public Text title() {
    return TestPane.CAPTIONS.text("results");
  }

  @Override
  public Control create(Composite parent, EditorContext editor) {
    context = editor;
    page = RichText.create(parent);
    return page;
  }

  @Override
  public void refresh() {
    Evaluation evaluation = context.evaluation();
    RichText text = new RichText();

    List<Finding> findings = evaluation.outcome().findings();
    findings.stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .limit(MOST_FINDINGS)
        .forEach(finding -> add(text, finding));
    evaluation.outcome().results().forEach(result -> add(text, result, evaluation));
    findings.stream()
        .filter(finding -> finding.severity() != Severity.ERROR)
        .limit(MOST_FINDINGS)
        .forEach(finding -> add(text, finding));
    if (findings.size() > MOST_FINDINGS) {
      text.plain(TestPane.CAPTIONS.local("more-findings"));
    }
    text.showIn(page);
  }

  private void add(RichText text, Result result, Evaluation evaluation) {
    text.marked(
        result.output().caption().local()
            + (result.output() instanceof Output.Numeric number
                ? " " + number.symbol() + " = "
                : ": "));
    text.link(
        result
            .textWithUnit()
            .local()
            .replace(' ', result instanceof Result.Numeric ? '\u00A0' : ' '),
        true,
        () -> explain.accept(result.output().key()));
    if (result.output() instanceof Output.Numeric number) {
      evaluation
          .reported(number)
          .ifPresent(own -> text.muted(" " + TestPane.CAPTIONS.local("reported", own)));
    }
    text.plain("\n");
  }

  private void add(RichText text, Finding finding) {
    String lead =
        finding.severity().text().local()
            + (finding.clause().isEmpty() ? "" : " " + finding.clause());
    text.shadeLine(Colours.of(finding.severity()).orElse(Colours.COMPUTED));
    finding
        .place()
        .ifPresentOrElse(
            place -> text.link(lead, false, () -> context.pick(place)), () -> text.bold(lead));
    text.plain(": " + finding.message().local() + "\n");
  }
}
