package org.gruntlab.report.log;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gruntlab.core.FileException;
import org.gruntlab.model.Layer;

/** The hatching of each soil. It is told from a layer's words, and only shades the picture. */
public final class Hatches {
  public static final Hatches NONE = new Hatches();

  /** Anything finer would print as solid black. */
  private static final double FINEST_MM = 0.2;

  private static final double LONGEST_MM = 1000;

  private final List<Named> patterns = new ArrayList<>();

  private record Named(Pattern names, int rgb, List<Hatch.Family> families) {}

  private record Mention(MatchResult words, Named pattern) {
    boolean isLowerCase() {
      return !words.group().equals(words.group().toUpperCase(Locale.ROOT));
    }
  }

  private Hatches() {}

  /** Reads the text of a file like {@code hatches.pat}. */
  public static Hatches parse(Path file, String text) throws FileException {
    Hatches hatches = new Hatches();
    List<String> lines =
        text.replace("\uFEFF", "").lines().map(line -> line.split(";", -1)[0].strip()).toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = List.of(lines.get(i).split("\\s*,\\s*"));
      boolean read =
          lines.get(i).isEmpty()
              || (lines.get(i).startsWith("*")
                  ? hatches.addHeading(cells)
                  : hatches.addFamily(cells));
      if (!read) {
        throw new FileException(file, i + 1, BoreholeLog.CAPTIONS.text("bad-hatch"));
      }
    }
    return hatches;
  }

  /** British logs write the main soil in capitals; Russian ones write it first. */
  public Hatch of(Layer layer) {
    String words =
        String.join(
            " ",
            layer.getLegend(),
            layer.getDescription(),
            layer.getElement() == null ? "" : layer.getElement().getDescription());
    return patterns.stream()
        .flatMap(
            pattern ->
                pattern.names().matcher(words).results().map(match -> new Mention(match, pattern)))
        .min(
            Comparator.comparing(Mention::isLowerCase)
                .thenComparing(found -> found.words().start()))
        .map(found -> new Hatch(found.pattern().rgb(), found.pattern().families()))
        .orElse(Hatch.NONE);
  }

  private boolean addHeading(List<String> cells) {
    if (cells.size() < 3 || !cells.get(1).matches("#\\p{XDigit}{6}")) {
      return false;
    }
    String names =
        cells.stream()
            .skip(2)
            .filter(name -> !name.isEmpty())
            .map(name -> Pattern.quote(name).replace("*", "\\E\\w*\\Q"))
            .collect(Collectors.joining("|"));
    return patterns.add(
        new Named(
            Pattern.compile("(?iU)\\b(" + names + ")\\b"),
            Integer.decode(cells.get(1)),
            new ArrayList<>()));
  }

  private boolean addFamily(List<String> cells) {
    if (patterns.isEmpty()
        || cells.size() < 5
        || !cells.stream().allMatch(cell -> cell.matches("-?(\\d+\\.?\\d*|\\.\\d+)"))) {
      return false;
    }
    List<Double> numbers = cells.stream().map(Double::valueOf).toList();
    List<Double> dashes = numbers.subList(5, numbers.size());
    double sign = Math.signum(numbers.get(4));
    return sign * numbers.get(4) >= FINEST_MM
        && numbers.stream().allMatch(number -> Math.abs(number) <= LONGEST_MM)
        && (dashes.isEmpty() || dashes.stream().mapToDouble(Math::abs).sum() >= FINEST_MM)
        && patterns
            .getLast()
            .families()
            .add(
                new Hatch.Family(
                    numbers.get(0),
                    numbers.get(1),
                    numbers.get(2),
                    sign * numbers.get(3),
                    sign * numbers.get(4),
                    dashes));
  }
}
