package org.gruntlab.io.sheet;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.declare.Choice;

/** What stands between the cells of a text file. */
public enum Separator implements Choice {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private static final int SAMPLED_LINES = 200;
  private static final Pattern LIST_COMMA = Pattern.compile("\\d,\\h++-?\\d");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  char mark() {
    return mark;
  }

  /** The separator of this id or mark. */
  public static Optional<Separator> named(String words) {
    return Stream.of(values())
        .filter(one -> words.equalsIgnoreCase(one.id()) || words.equals(String.valueOf(one.mark)))
        .findFirst();
  }

  /** Judges by the last lines, below any title. A comma may be a decimal mark, so it comes late. */
  public static Separator detect(String text) {
    List<String> lines =
        text.lines().filter(line -> !line.isBlank()).toList().reversed().stream()
            .limit(SAMPLED_LINES)
            .toList();
    return Stream.of(TAB, SEMICOLON, BAR)
        .filter(one -> one.isUsualIn(lines))
        .findFirst()
        .orElseGet(
            () ->
                shareOfNumbers(lines, "\\h+") > shareOfNumbers(lines, ",")
                        && lines.stream().noneMatch(Separator::hasListComma)
                    ? SPACES
                    : COMMA);
  }

  private boolean isUsualIn(List<String> lines) {
    long having = lines.stream().filter(line -> line.indexOf(mark) >= 0).count();
    return 2 * having > lines.size()
        || having > 1 && having >= lines.stream().filter(line -> line.contains(",")).count();
  }

  private static boolean hasListComma(String line) {
    return LIST_COMMA.matcher(line).find();
  }

  private static double shareOfNumbers(List<String> lines, String between) {
    return lines.stream()
        .map(line -> line.strip().split(between))
        .filter(cells -> cells.length > 1)
        .mapToDouble(
            cells ->
                Stream.of(cells).filter(cell -> Typing.number(cell.strip()).isPresent()).count()
                    / (double) cells.length)
        .sum();
  }
}
