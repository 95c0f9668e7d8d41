package org.gruntlab.io.ags;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import org.gruntlab.core.Problem;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.ags.format.AgsGroup;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.io.ags.format.DataType;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/** The AGS4 file that an export is putting together, with what there is to say about it. */
final class Document {
  /** More digits than any instrument reads, and few enough to drop the noise of arithmetic. */
  private static final Rounding READING = Rounding.upTo(6);

  private final Path file;
  private final SequencedMap<String, AgsGroup> groups = new LinkedHashMap<>();
  private final Set<Problem> notes = new LinkedHashSet<>();

  Document(Path file) {
    this.file = file;
  }

  SequencedMap<String, AgsGroup> groups() {
    return groups;
  }

  List<AgsRow> rows(String group) {
    return groups.containsKey(group) ? List.copyOf(groups.get(group).rows()) : List.of();
  }

  List<Problem> notes() {
    return List.copyOf(notes);
  }

  void note(Severity severity, String message, Printable... arguments) {
    notes.add(
        new Problem(
            file,
            0,
            new Finding(
                severity, "", AgsImporter.CAPTIONS.text(message, arguments), Optional.empty())));
  }

  /** Adds an empty row, whose group has at least its key headings. */
  AgsRow newRow(String name) {
    AgsRow row = group(name).newRow(0);
    Headings.of(name).stream()
        .filter(Headings.Heading::key)
        .forEach(key -> addHeading(row.group(), key.name()));
    return row;
  }

  void remove(AgsRow row) {
    row.group().rows().remove(row);
  }

  /** Adds a row of an imported file. */
  AgsRow copy(AgsRow source) {
    AgsRow row = group(source.group().name()).newRow(0);
    fill(row, source, source.group().headings());
    return row;
  }

  /** Fills a row's empty cells from another row, which may be of another file or group. */
  void fill(AgsRow row, AgsRow source, List<String> headings) {
    AgsGroup group = row.group();
    int next = 0;
    for (String heading : headings) {
      if (!group.has(heading)) {
        group
            .headings()
            .add(Headings.of(group.name()).isEmpty() ? next : group.headings().size(), heading);
        group.describe(heading, source.unit(heading), source.group().type(heading).code());
      }
      next = group.headings().indexOf(heading) + 1;
      if (!row.has(heading) && source.has(heading)) {
        copyCell(row, source, heading);
      }
    }
  }

  /** Makes a row's cells those of another, under the headings that its group has. */
  void follow(AgsRow row, AgsRow source, List<String> headings) {
    for (String heading : headings.stream().filter(row.group()::has).toList()) {
      row.set(heading, "");
      if (source.has(heading)) {
        copyCell(row, source, heading);
      }
    }
  }

  void text(AgsRow row, String heading, String text) {
    if (!text.isEmpty()) {
      addHeading(row.group(), heading);
    }
    row.set(heading, text);
  }

  /** Writes a value with all its digits, or empties the cell. */
  void exact(AgsRow row, Mapping mapping, Optional<Quantity> value) {
    write(row, mapping, value, Rounding.asGiven());
  }

  /** Writes a reading that may have been computed, or empties the cell. */
  void reading(AgsRow row, Mapping mapping, Optional<Quantity> value) {
    write(row, mapping, value, READING);
  }

  /** Writes a result as the heading's type rounds it, or empties the cell. */
  void result(AgsRow row, Mapping mapping, Optional<Quantity> value) {
    value.ifPresent(present -> addHeading(row.group(), mapping.heading()));
    write(
        row,
        mapping,
        value,
        row.group().type(mapping.heading()).rounding().orElse(Rounding.upTo(4)));
  }

  private void write(AgsRow row, Mapping mapping, Optional<Quantity> value, Rounding rounding) {
    String heading = mapping.heading();
    if (value.isEmpty()) {
      // A value with no usable unit was never imported, so nobody has deleted it.
      if (amount(row, mapping, mapping.like().of(1)).isPresent()) {
        row.set(heading, "");
      }
      return;
    }
    addHeading(row.group(), heading);
    if (amount(row, mapping, value.get()).isEmpty() && isUnused(row.group(), heading)) {
      row.group()
          .describe(
              heading,
              Headings.of(row.group().name(), heading).unit(),
              row.group().type(heading).code());
    }
    amount(row, mapping, value.get())
        .ifPresentOrElse(
            amount -> setNumber(row, heading, rounding.round(amount)),
            () -> noteUnit(row, heading));
  }

  private static Optional<Double> amount(AgsRow row, Mapping mapping, Quantity value) {
    return mapping.unitOf(row).flatMap(unit -> Mapping.express(value, unit));
  }

  /**
   * The number takes the form of its type if that loses no digit. An equal one stays as written.
   */
  private static void setNumber(AgsRow row, String heading, BigDecimal number) {
    if (!DataType.isNumber(row.text(heading))
        || new BigDecimal(row.text(heading)).compareTo(number) != 0) {
      row.set(
          heading,
          row.group()
              .type(heading)
              .rounding()
              .map(type -> type.round(number.doubleValue()))
              .filter(typed -> typed.compareTo(number) == 0)
              .orElse(number)
              .toPlainString());
    }
  }

  private void copyCell(AgsRow row, AgsRow source, String heading) {
    AgsGroup group = row.group();
    if (!row.unit(heading).equals(source.unit(heading)) && isUnused(group, heading)) {
      group.describe(heading, source.unit(heading), source.group().type(heading).code());
    }
    Optional<Double> number = Typing.number(source.text(heading));
    if (row.unit(heading).equals(source.unit(heading)) || number.isEmpty()) {
      row.set(heading, source.text(heading));
      return;
    }
    Unit.parse(source.unit(heading))
        .flatMap(
            from ->
                Unit.parse(row.unit(heading))
                    .flatMap(to -> Mapping.express(from.of(number.get()), to)))
        .ifPresentOrElse(
            amount -> setNumber(row, heading, Rounding.asGiven().round(amount)),
            () -> noteUnit(row, heading));
  }

  private void noteUnit(AgsRow row, String heading) {
    row.set(heading, "");
    note(
        Severity.WARNING,
        "unit-clash",
        Text.of(heading),
        Text.of(row.group().name()),
        Text.of(row.unit(heading)));
  }

  private static boolean isUnused(AgsGroup group, String heading) {
    return group.rows().stream().noneMatch(row -> row.has(heading));
  }

  private AgsGroup group(String name) {
    return groups.computeIfAbsent(name, absent -> new AgsGroup(name, 0));
  }

  private static void addHeading(AgsGroup group, String name) {
    if (!group.has(name)) {
      Headings.Heading heading = Headings.of(group.name(), name);
      group.headings().add(name);
      group.describe(name, heading.unit(), heading.type());
    }
  }
}
