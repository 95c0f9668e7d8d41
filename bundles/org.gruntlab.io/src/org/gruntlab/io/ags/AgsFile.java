package org.gruntlab.io.ags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.regex.Pattern;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** The groups of an AGS4 file. Reading is lenient only where the meaning is plain. */
final class AgsFile {
  private static final Captions CAPTIONS = AgsImporter.CAPTIONS;
  private static final Pattern AGS3_GROUP = Pattern.compile("(?m)^\"\\*\\*\\??\\w+\"");

  private final Path path;
  private final List<Problem> notes;
  private final SequencedMap<String, Group> groups = new LinkedHashMap<>();
  private final Set<String> read = new HashSet<>();
  private final Set<Text> noted = new HashSet<>();

  /** A group as it is being read. */
  private static final class Group {
    private final Map<String, Integer> headings = new HashMap<>();
    private final List<AgsLine> data = new ArrayList<>();
    private Optional<AgsLine> units = Optional.empty();
    private int width;
  }

  /** A DATA row. A heading that its group lacks reads as empty. */
  final class Row {
    private final Group group;
    private final AgsLine line;

    private Row(Group group, AgsLine line) {
      this.group = group;
      this.line = line;
    }

    int line() {
      return line.number();
    }

    String text(String heading) {
      return group.headings.containsKey(heading)
          ? line.fields().get(group.headings.get(heading))
          : "";
    }

    /** The unit that the group gives a heading, as written. */
    String unit(String heading) {
      return group
          .units
          .filter(units -> group.headings.containsKey(heading))
          .map(units -> units.fields().get(group.headings.get(heading)))
          .orElse("");
    }

    int unitLine() {
      return group.units.orElse(line).number();
    }
  }

  private AgsFile(Path path, List<Problem> notes) {
    this.path = path;
    this.notes = notes;
  }

  static AgsFile parse(Path path, String text, List<Problem> notes) throws FileException {
    if (AGS3_GROUP.matcher(text).find()) {
      throw new FileException(path, 1, CAPTIONS.text("ags3"));
    }
    AgsFile file = new AgsFile(path, notes);
    for (AgsLine line : AgsLine.split(path, text)) {
      file.add(line);
    }
    if (file.groups.isEmpty()) {
      throw new FileException(path, 1, CAPTIONS.text("no-group"));
    }
    return file;
  }

  /** The rows of a group, which now counts as read. */
  List<Row> rows(String name) {
    read.add(name);
    Group group = groups.getOrDefault(name, new Group());
    return group.data.stream().map(line -> new Row(group, line)).toList();
  }

  List<String> unreadGroups() {
    return groups.keySet().stream().filter(name -> !read.contains(name)).toList();
  }

  /** Notes something at its first line only. */
  void note(int line, Severity severity, String message, Printable... arguments) {
    Text text = CAPTIONS.text(message, arguments);
    if (noted.add(text)) {
      notes.add(new Problem(path, line, new Finding(severity, "", text, Optional.empty())));
    }
  }

  FileException refusal(int line, String message, Printable... arguments) {
    return new FileException(path, line, CAPTIONS.text(message, arguments));
  }

  private void add(AgsLine line) throws FileException {
    if (line.mended()) {
      note(line.number(), Severity.WARNING, "mended", Text.of(line.number()));
    }
    if (line.kind().equals("GROUP")) {
      if (groups.put(line.fields().get(1), new Group()) != null) {
        throw refusal(line.number(), "group-twice", Text.of(line.fields().get(1)));
      }
    } else if (groups.isEmpty()) {
      throw refusal(line.number(), "no-group");
    } else if (line.kind().equals("HEADING")) {
      setHeadings(groups.lastEntry().getValue(), line);
    } else {
      addUnderHeadings(groups.lastEntry().getValue(), line);
    }
  }

  private void setHeadings(Group group, AgsLine line) throws FileException {
    group.width = (int) line.fields().reversed().stream().dropWhile(String::isEmpty).count();
    for (int index = 1; index < group.width; index++) {
      if (group.headings.put(line.fields().get(index).toUpperCase(Locale.ROOT), index) != null) {
        throw refusal(line.number(), "heading-twice", Text.of(line.fields().get(index)));
      }
    }
  }

  /**
   * A spreadsheet pads every row to the widest, so empty fields past the last heading are no fault.
   */
  private void addUnderHeadings(Group group, AgsLine line) throws FileException {
    List<String> fields = line.fields();
    if (fields.size() < group.width
        || !fields.stream().skip(group.width).allMatch(String::isEmpty)) {
      throw refusal(
          line.number(),
          "wrong-width",
          Text.of(fields.size() - 1),
          Text.of(Math.max(0, group.width - 1)));
    }
    if (line.kind().equals("UNIT")) {
      group.units = Optional.of(line);
    } else if (line.kind().equals("DATA")) {
      group.data.add(line);
    }
  }
}
