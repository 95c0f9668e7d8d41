package org.gruntlab.io.ags.format;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a file strictly, by the rules about characters, lines and fields: 1 to 6. */
final class LineRules {
  private static final List<String> OPENING = List.of("GROUP", "HEADING", "UNIT", "TYPE");
  private static final Pattern FIELD = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");
  private static final Pattern QUOTED = Pattern.compile(FIELD + "(?:," + FIELD + ")*+");
  private static final Pattern RECORD =
      Pattern.compile("\"?(GROUP|HEADING|UNIT|TYPE|DATA)\\b\"?(.?)");
  private static final int LAST_LATIN = 255;

  private final Breaches breaches;
  private final SequencedMap<String, AgsGroup> groups = new LinkedHashMap<>();
  private final Map<AgsGroup, List<String>> kinds = new LinkedHashMap<>();
  private Optional<AgsGroup> current = Optional.empty();

  LineRules(Breaches breaches) {
    this.breaches = breaches;
  }

  /** The groups by name. Of two with one name, the first counts. */
  SequencedMap<String, AgsGroup> read(byte[] content, String text) {
    checkBytes(new String(content, StandardCharsets.ISO_8859_1));
    String[] lines = text.split("\n");
    int next = 0;
    while (next < lines.length) {
      int number = next + 1;
      StringBuilder record = new StringBuilder(lines[next++]);
      while (next < lines.length && !RECORD.matcher(lines[next]).lookingAt() && isOpen(record)) {
        record.append('\n').append(lines[next++]);
      }
      if (!record.toString().isBlank()) {
        readRecord(number, record.toString().stripTrailing());
      }
    }
    kinds.forEach(this::checkShape);
    if (groups.isEmpty()) {
      breaches.add("2", 0, "no-group");
    }
    return groups;
  }

  private static boolean isOpen(StringBuilder record) {
    return record.chars().filter(character -> character == '"').count() % 2 == 1;
  }

  private void checkBytes(String bytes) {
    if (Stream.of("\u00EF\u00BB\u00BF", "\u00FF\u00FE", "\u00FE\u00FF").anyMatch(bytes::startsWith)
        || bytes.contains("\0")) {
      breaches.add("1", 1, "mark");
    }
    String[] lines = bytes.replace("\0", "").split("(?<=\n)|(?<=\r)(?!\n)");
    int[] wrong =
        IntStream.range(0, lines.length).filter(index -> !lines[index].endsWith("\r\n")).toArray();
    if (wrong.length > 0) {
      breaches.add("2a", wrong[0] + 1, "line-ends", Integer.toString(wrong.length));
    }
  }

  private void readRecord(int line, String record) {
    record
        .codePoints()
        .filter(character -> character > LAST_LATIN)
        .findFirst()
        .ifPresent(
            character -> breaches.add("1", line, "not-ascii", Character.toString(character)));
    List<String> fields = fields(line, record);
    String kind = fields.getFirst();
    if (fields.subList(0, fields.size() - 1).stream().anyMatch(field -> field.contains("\n"))) {
      breaches.add("4", line, "cut-short");
    }
    if (kind.startsWith("HEADING") && fields.size() == 1) {
      breaches.add("19a", line, "no-headings");
    }
    if (!OPENING.contains(kind) && !kind.equals("DATA")) {
      breaches.add("3", line, "descriptor");
    } else if (kind.equals("GROUP")) {
      open(line, fields);
    } else {
      current.ifPresentOrElse(
          group -> add(group, kind, line, fields.subList(1, fields.size())),
          () -> breaches.add("2b", line, "outside"));
    }
  }

  private List<String> fields(int line, String record) {
    if (record.contains("\n")) {
      breaches.add("6", line, "line-break");
      breaches.add("5", line, "unclosed");
    }
    if (QUOTED.matcher(record).matches()) {
      return FIELD
          .matcher(record)
          .results()
          .map(field -> field.group(1).replace("\"\"", "\""))
          .toList();
    }
    breaches.add("5", line, "quotes");
    Matcher start = RECORD.matcher(record);
    if (start.lookingAt() && start.group(2).matches("[;\\t]")) {
      breaches.add("6", line, "separator");
    }
    return List.of(
        record.replaceAll("^\"|\"$", "").split(record.startsWith("\"") ? "\",\"" : ",", -1));
  }

  private void open(int line, List<String> fields) {
    if (fields.size() != 2) {
      breaches.add("4", line, "group-line");
    }
    AgsGroup group = new AgsGroup(fields.size() > 1 ? fields.get(1) : "", line);
    if (groups.putIfAbsent(group.name(), group) != null) {
      breaches.add("2", line, "group-twice", group.name());
    }
    kinds.put(group, new ArrayList<>(List.of("GROUP")));
    current = Optional.of(group);
  }

  private void add(AgsGroup group, String kind, int line, List<String> fields) {
    if (!kind.equals("HEADING") && fields.size() != group.headings().size()) {
      breaches.add(
          "4",
          line,
          "width",
          Integer.toString(fields.size()),
          Integer.toString(group.headings().size()));
    }
    kinds.get(group).add(kind);
    group.take(kind, line, fields);
  }

  private void checkShape(AgsGroup group, List<String> records) {
    if (group.rows().isEmpty()) {
      breaches.add("2", group.lineOf("GROUP"), "no-rows", group.name());
    }
    if (records.size() != OPENING.size() + group.rows().size()
        || !records.subList(0, OPENING.size()).equals(OPENING)) {
      breaches.add("2b", group.lineOf("GROUP"), "opening", group.name());
    }
  }
}
