package org.gruntlab.methods.bunker.common;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.LinkedTest;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;

/** Keeps the doubts about a test from being lost in what is built on it. */
public final class Upstream {
  private Upstream() {}

  /** The test that a field must be linked to, if the field is filled. */
  public static Optional<LinkedTest> find(
      Cells cells, TextField field, Output required, OutcomeBuilder out) {
    if (!cells.has(field)) {
      return Optional.empty();
    }
    LinkedTest source =
        cells
            .source(field)
            .filter(linked -> linked.outcome().result(required.key()).isPresent())
            .orElseThrow(
                () ->
                    new Refusal(
                        "",
                        Guide.TERMS.text(
                            "link.needed",
                            field,
                            Text.of(field.usage().link().orElseThrow().method())),
                        cells.address(field)));
    passOnDoubts(source, field, out);
    return Optional.of(source);
  }

  /** Warns if the test has an error or a warning, and quotes the gravest. */
  public static void passOnDoubts(LinkedTest source, Field field, OutcomeBuilder out) {
    List<Finding> doubts =
        source.outcome().findings().stream()
            .filter(finding -> finding.severity() != Severity.INFO)
            .toList();
    if (!doubts.isEmpty()) {
      out.add(
          Finding.warning(
                  "",
                  Guide.TERMS.text(
                      "link.doubts", field, Text.of(doubts.size()), doubts.getFirst().message()))
              .at(source.place()));
    }
  }
}
