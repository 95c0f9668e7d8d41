package org.gruntlab.core.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gruntlab.core.Limit;
import org.gruntlab.core.project.LinkChain;
import org.gruntlab.core.project.LinkText;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.declare.Usage;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Sample;
import org.gruntlab.model.data.Datum;

/** Finds the results that a test takes from other tests. */
record Links(
    LabTest test, Evaluator evaluator, Consumer<Finding> findings, Map<String, Outcome> followed) {
  private static final Terms TERMS = Evaluator.TERMS;

  /**
   * The cell itself, or the result that it names. A broken link is unreadable, so no default stands
   * in.
   */
  Cell resolve(Field field, Cell cell) {
    // Free text may well begin with an arrow.
    boolean free = field instanceof TextField && field.usage().link().isEmpty();
    if (free || !(cell instanceof Cell.Words(String words))) {
      return cell;
    }
    return LinkText.parse(words).map(link -> follow(field, link)).orElse(cell);
  }

  /**
   * What an empty field takes: from the test of that method which another field names, or else from
   * the sample's.
   */
  Optional<Cell> declared(Usage.Link link) {
    if (link.method().equals(test.getMethod())) {
      return Optional.empty();
    }
    List<LabTest> named =
        test.getEntries().stream()
            .flatMap(
                entry ->
                    entry.getValue() instanceof Datum.Verbatim(String words)
                        ? LinkText.parse(words).stream()
                        : Stream.empty())
            .filter(text -> text.method().equalsIgnoreCase(link.method()))
            .flatMap(text -> text.candidates(test).stream())
            .distinct()
            .toList();
    List<Cell> offered =
        (named.isEmpty()
                ? Projects.sample(test).<List<LabTest>>map(Sample::getTests).orElse(List.of())
                : named)
            .stream()
                .filter(
                    other -> other.getMethod().equals(link.method()) && !evaluator.isRunning(other))
                .flatMap(other -> result(other, link.result()).stream())
                .toList();
    if (offered.size() > 1) {
      findings.accept(
          Finding.warning(
              "", TERMS.text("link-ambiguous", Text.of(link.method()), Text.of(link.result()))));
      return Optional.empty();
    }
    return offered.stream().findFirst();
  }

  private Cell follow(Field field, LinkText link) {
    String key =
        !link.result().isEmpty()
            ? link.result()
            : field
                .usage()
                .link()
                .filter(usual -> usual.method().equalsIgnoreCase(link.method()))
                .map(Usage.Link::result)
                .orElse(field.key());
    List<LabTest> found = link.candidates(test);
    if (found.size() != 1) {
      return broken(found.isEmpty() ? "link-no-test" : "link-several", field, link, key);
    }
    if (evaluator.isRunning(found.getFirst())) {
      followed.putIfAbsent(found.getFirst().getId(), Outcome.of(List.of()));
      return broken("link-cycle", field, link, key);
    }
    if (LinkChain.isTooLong(found.getFirst())) {
      return new Cell.Unreadable(field.text().plus(": ", Limit.LINK_CHAIN.exceeded()));
    }
    return result(found.getFirst(), key)
        .orElseGet(() -> broken("link-no-result", field, link, key));
  }

  private static Cell broken(String cause, Field field, LinkText link, String key) {
    return new Cell.Unreadable(TERMS.text(cause, field, Text.of(link.toString()), Text.of(key)));
  }

  private Optional<Cell> result(LabTest source, String key) {
    Outcome outcome = evaluator.evaluate(source).outcome();
    followed.put(source.getId(), outcome);
    return outcome.result(key).map(result -> new Cell.Linked(result, source.getId()));
  }
}
