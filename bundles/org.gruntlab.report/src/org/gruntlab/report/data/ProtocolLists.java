package org.gruntlab.report.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.text.Text;

/** A test's lists, set close so that they fit one page. */
record ProtocolLists(Evaluation test, Part whole) {
  private static final int MOST_FINDINGS = 8;
  private static final int MOST_PLOTS = 6;

  /** Words longer than this take a line of their own. */
  private static final int HALF_A_LINE = 32;

  private static final List<String> SPECIMEN =
      List.of("soil_structure", "full_scheme", "soaking", "height", "diameter");

  List<? extends Part> list(String name) {
    return switch (name) {
      case "head" ->
          inPairs(
              Stream.concat(
                      whole.list("head").stream(),
                      SPECIMEN.stream()
                          .filter(key -> isSpecimen() && !whole.text(key).isEmpty())
                          .map(
                              key ->
                                  Part.of(
                                      "caption",
                                      Part.caption("head." + key),
                                      "value",
                                      whole.text(key))))
                  .toList());
      case "properties" -> properties();
      case "results" -> inPairs(test.outcome().results().stream().map(this::result).toList());
      case "plot" -> test.outcome().plots().size() == 1 ? whole.list("plots") : List.of();
      case "plots" -> plots();
      case "findings" -> findings();
      default -> List.of();
    };
  }

  /** HTML. */
  String text(String key) {
    return switch (key) {
      case "conditions" ->
          whole.list(isSpecimen() ? "conditions" : "inputs").stream()
              .filter(input -> !input.text("note").equals(Part.caption("default")))
              .map(input -> input.text("caption") + ": " + Html.plain(input.text("value")))
              .collect(Collectors.joining("; "));
      case "departures" -> new OutcomeLists(test).departuresInBrief();
      default -> "";
    };
  }

  private boolean isSpecimen() {
    return test.declaration().field(SoilFields.SOIL_NAME.key()).isPresent();
  }

  private List<Block> properties() {
    List<? extends Part> known =
        whole.list("properties").stream()
            .filter(
                row ->
                    isSpecimen() && !row.text("symbol").isEmpty() && !row.text("before").isEmpty())
            .toList();
    return TableLayout.PORTRAIT.blocks(
        Part.caption("properties"),
        known.stream().map(row -> row.text("symbol")).toList(),
        List.of(known.stream().map(row -> row.text("before")).toList()));
  }

  private Part result(Result result) {
    if (!(result.output() instanceof Output.Numeric output)) {
      return Part.of(
          "caption", PlainTables.heading(result.output()), "value", result.text().russian());
    }
    return Part.of(
        "caption",
        Html.heading(output.caption(), output.symbol(), Text.EMPTY),
        "value",
        OutcomeLists.value(result).replaceFirst("\\h\\(", "\n(")
            + test.reported(output).map(own -> "\n" + Part.caption("reported", own)).orElse(""));
  }

  private List<Part> plots() {
    List<? extends Part> all = test.outcome().plots().size() == 1 ? List.of() : whole.list("plots");
    int shown = Math.min(all.size(), MOST_PLOTS);
    return IntStream.range(0, Math.ceilDiv(shown, 2))
        .mapToObj(
            row ->
                Part.of()
                    .with("left", all.subList(2 * row, 2 * row + 1))
                    .with("right", all.subList(2 * row + 1, Math.min(shown, 2 * row + 2))))
        .toList();
  }

  /** The gravest first; what is left out is counted. */
  private List<Part> findings() {
    List<Finding> all =
        test.outcome().findings().stream().sorted(Comparator.comparing(Finding::severity)).toList();
    List<Part> rows =
        new ArrayList<>(all.stream().limit(MOST_FINDINGS).map(OutcomeLists::finding).toList());
    if (all.size() > MOST_FINDINGS) {
      rows.add(
          Part.of(
              "severity",
              all.get(MOST_FINDINGS).severity().text().russian(),
              "message",
              Part.caption("more-findings", Text.of(all.size() - MOST_FINDINGS))));
    }
    if (test.outcome().plots().size() > MOST_PLOTS) {
      rows.add(
          Part.of(
              "message",
              Part.caption("more-plots", Text.of(test.outcome().plots().size() - MOST_PLOTS))));
    }
    return rows;
  }

  /**
   * Two captioned values to a line, down the left side and then the right; long ones follow alone.
   */
  private static List<Part> inPairs(List<? extends Part> items) {
    Map<Boolean, List<Part>> byLength =
        items.stream()
            .collect(
                Collectors.partitioningBy(
                    item ->
                        item.text("value").lines().anyMatch(line -> line.length() > HALF_A_LINE)));
    List<Part> brief = byLength.get(false);
    int lines = Math.ceilDiv(brief.size(), 2);
    return Stream.concat(
            IntStream.range(0, lines)
                .mapToObj(
                    i -> {
                      Part right = i + lines < brief.size() ? brief.get(i + lines) : Part.of();
                      return Part.of(
                          "caption",
                          brief.get(i).text("caption"),
                          "value",
                          brief.get(i).text("value"),
                          "caption2",
                          right.text("caption"),
                          "value2",
                          right.text("value"));
                    }),
            byLength.get(true).stream()
                .map(item -> Part.of("caption", item.text("caption"), "words", item.text("value"))))
        .toList();
  }
}
