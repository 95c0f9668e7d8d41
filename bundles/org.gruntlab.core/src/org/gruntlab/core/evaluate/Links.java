package org.gruntlab.core.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.Usage;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Entry;
import org.gruntlab.model.LabTest;

/** Finds the result that an empty field of a test takes from another test. */
record Links(LabTest test, Evaluator evaluator, Consumer<Finding> findings) {
  private static final Terms TERMS = Evaluator.TERMS;

  /** The link that the operator made, or else the one that the field declares. */
  Optional<Cell> follow(Field field) {
    Optional<Entry> chosen =
        Stored.entry(test, field.key()).filter(entry -> !entry.getLinkedResult().isEmpty());
    return chosen.isPresent()
        ? Optional.of(chosen(field, chosen.get()))
        : field.usage().link().flatMap(link -> declared(field, link));
  }

  /** A broken link must not let a default stand in, so its cell is one that cannot be read. */
  private Cell chosen(Field field, Entry entry) {
    LabTest source = entry.getLinkedTest();
    boolean cycle = source != null && evaluator.isRunning(source);
    Optional<Cell> linked =
        source == null || cycle ? Optional.empty() : result(source, entry.getLinkedResult());
    return linked.orElseGet(
        () -> {
          findings.accept(
              Finding.error(
                      "",
                      TERMS.text(
                          cycle ? "link-cycle" : "link-broken",
                          field,
                          Text.of(entry.getLinkedResult())))
                  .at(Address.of(field)));
          return new Cell.Words("→ " + entry.getLinkedResult());
        });
  }

  private Optional<Cell> declared(Field field, Usage.Link link) {
    if (link.method().equals(test.getMethod())) {
      return Optional.empty();
    }
    List<Cell> offered =
        Projects.sample(test).stream()
            .flatMap(sample -> sample.getTests().stream())
            .filter(other -> other.getMethod().equals(link.method()) && !evaluator.isRunning(other))
            .flatMap(other -> result(other, link.result()).stream())
            .toList();
    if (offered.size() > 1) {
      findings.accept(Finding.warning("", TERMS.text("link-ambiguous", Text.of(link.method()))));
      return Optional.empty();
    }
    return offered.stream().findFirst();
  }

  private Optional<Cell> result(LabTest source, String key) {
    return evaluator
        .evaluate(source)
        .outcome()
        .result(key)
        .map(result -> new Cell.Linked(result, source.getId()));
  }
}
