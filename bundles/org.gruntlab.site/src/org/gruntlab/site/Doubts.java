package org.gruntlab.site;

import static org.gruntlab.site.ElementStatistics.CAPTIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.site.audit.Twins;

/** What makes a series doubtful as evidence, whatever its numbers are. */
final class Doubts {
  private static final int MOST_NAMED = 6;

  private Doubts() {}

  /** {@code all} are the element's tests, in this series or not. */
  static List<Finding> of(Series series, Set<LabTest> excluded, List<Evaluation> all) {
    List<Evaluation> counted =
        series.tests().stream().filter(test -> !excluded.contains(test.test())).toList();
    List<Finding> doubts = new ArrayList<>();
    Twins.among(counted)
        .forEach(
            (copy, original) ->
                doubts.add(
                    Finding.warning(
                        "",
                        CAPTIONS.text("counted-twice", Identity.of(copy), Identity.of(original)))));
    Twins.namesakes(counted).forEach(test -> doubts.add(warning("namesake", test)));
    for (Evaluation test : counted) {
      if (test.method().isEmpty()) {
        doubts.add(warning("saved-result", test.test()));
      } else if (has(Severity.ERROR, test)) {
        doubts.add(warning("has-error", test.test()));
      }
      test.foreignStandard()
          .ifPresent(
              standard ->
                  doubts.add(Finding.info("", CAPTIONS.text("foreign", Text.of(standard)))));
    }
    all.stream()
        .filter(
            test ->
                test.test().getMethod().equals(series.method())
                    && has(Severity.ERROR, test)
                    && test.outcome().result(series.kind().result()).isEmpty())
        .forEach(test -> doubts.add(warning("failed", test.test())));
    List<Identity> warned =
        counted.stream()
            .filter(test -> test.method().isPresent() && has(Severity.WARNING, test))
            .map(test -> Identity.of(test.test()))
            .toList();
    if (!warned.isEmpty()) {
      doubts.add(
          Finding.info(
              "",
              CAPTIONS.text(
                  "warned",
                  Text.join("; ", warned.stream().limit(MOST_NAMED).toList()),
                  Text.of(warned.size()))));
    }
    return doubts;
  }

  private static boolean has(Severity worst, Evaluation test) {
    return test.worst().equals(Optional.of(worst));
  }

  private static Finding warning(String message, LabTest test) {
    return Finding.warning("", CAPTIONS.text(message, Identity.of(test)));
  }
}
