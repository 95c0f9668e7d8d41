package org.example.proctor;

import static org.gruntlab.method.unit.Units.G_PER_CM3;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.ui.page.TestPage;

/** A tab that tells the site which dry density each compaction factor asks for. */
public final class TargetPage implements TestPage {
  private Label label;

  @Override
  public Text title() {
    return Proctor.TERMS.text("targets");
  }

  @Override
  public boolean appliesTo(Declaration method) {
    return method.id().equals("proctor");
  }

  @Override
  public Control create(Composite parent) {
    label = new Label(parent, SWT.WRAP);
    return label;
  }

  @Override
  public void show(Sheet sheet, Outcome outcome) {
    label.setText(
        outcome
            .result(Proctor.MAX.key())
            .map(max -> targets((Result.Numeric) max).local())
            .orElse(""));
  }

  private static Text targets(Result.Numeric max) {
    return Text.join(
        "\n",
        Stream.of(0.92, 0.95, 0.98)
            .map(
                factor ->
                    Proctor.TERMS.text(
                        "target",
                        Rounding.decimals(2).text(factor),
                        G_PER_CM3.of(factor * max.value().in(G_PER_CM3)).text(Rounding.up(0.01))))
            .toList());
  }
}
