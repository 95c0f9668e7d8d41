package org.gruntlab.io.ags;

import java.nio.file.Path;
import java.util.Collection;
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
import org.gruntlab.io.ags.format.AgsGroup;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;

/** The groups of an AGS4 file. Reading is lenient only where the meaning is plain. */
final class AgsFile {
  private static final Captions CAPTIONS = AgsImporter.CAPTIONS;
  private static final Pattern AGS3_GROUP = Pattern.compile("(?m)^\"\\*\\*\\??\\w+\"");

  private final Path path;
  private final List<Problem> notes;
  private final SequencedMap<String, AgsGroup> groups = new LinkedHashMap<>();
  private final Set<String> read = new HashSet<>();
  private final Set<Text> noted = new HashSet<>();
  private final Map<String, Optional<Unit>> units = new HashMap<>();

  private AgsFile(Path path, List<Problem> notes) {
    this.path = path;
    this.notes = notes;
  }

  static boolean isAgs3(String text) {
    return text.contains("**") && AGS3_GROUP.matcher(text).find();
  }

  static AgsFile parse(Path path, String text, List<Problem> notes) throws FileException {
    if (isAgs3(text)) {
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

  Collection<AgsGroup> groups() {
    return groups.values();
  }

  /** The rows of a group, which now counts as read. */
  List<AgsRow> rows(String name) {
    read.add(name);
    return groups.containsKey(name) ? groups.get(name).rows() : List.of();
  }

  /** The unit that a row's group gives a heading. */
  Optional<Unit> unit(AgsRow row, String heading) {
    return units.computeIfAbsent(row.unit(heading), Unit::parse);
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
      String name = line.fields().size() > 1 ? line.fields().get(1).toUpperCase(Locale.ROOT) : "";
      if (groups.put(name, new AgsGroup(name, line.number())) != null) {
        throw refusal(line.number(), "group-twice", Text.of(name));
      }
    } else if (groups.isEmpty()) {
      throw refusal(line.number(), "no-group");
    } else if (line.kind().equals("HEADING")) {
      setHeadings(groups.lastEntry().getValue(), line);
    } else {
      addUnderHeadings(groups.lastEntry().getValue(), line);
    }
  }

  private void setHeadings(AgsGroup group, AgsLine line) throws FileException {
    int width = (int) line.fields().reversed().stream().dropWhile(String::isEmpty).count();
    List<String> headings =
        line.fields().subList(1, width).stream()
            .map(heading -> heading.toUpperCase(Locale.ROOT))
            .toList();
    Set<String> seen = new HashSet<>(group.headings());
    for (String heading : headings) {
      if (!seen.add(heading)) {
        throw refusal(line.number(), "heading-twice", Text.of(heading));
      }
      if (!heading.matches("\\w+")) {
        note(line.number(), Severity.WARNING, "heading-damaged", Text.of(heading));
      }
    }
    group.take("HEADING", line.number(), headings);
  }

  /**
   * A spreadsheet pads every row to the widest, so empty fields past the last heading are no fault.
   */
  private void addUnderHeadings(AgsGroup group, AgsLine line) throws FileException {
    List<String> fields = line.fields().subList(1, line.fields().size());
    int width = group.headings().size();
    if (fields.size() < width
        || fields.size() > width && !fields.stream().skip(width).allMatch(String::isEmpty)) {
      throw refusal(line.number(), "wrong-width", Text.of(fields.size()), Text.of(width));
    }
    group.take(line.kind(), line.number(), fields);
  }
}
