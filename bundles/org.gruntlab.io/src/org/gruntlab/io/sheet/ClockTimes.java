package org.gruntlab.io.sheet;

import static org.gruntlab.method.unit.Units.SECOND;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Datum;

/** Turns a table's clock times, or its times written as h:mm:ss, into elapsed time. */
final class ClockTimes {
  private static final Captions CAPTIONS = SheetImporter.CAPTIONS;
  private static final Pattern STAMP =
      Pattern.compile("^(?:(\\S+?),?[T\\h]+)?(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?$");
  private static final int SECONDS_AN_HOUR = 3600;
  private static final int SECONDS_A_DAY = 86_400;

  /** The columns that count from the start of the test, and not of a step; the surer first. */
  private static final List<String> RUNNING = List.of("elapsed", "time");

  private final Path file;
  private final List<Field> declared;
  private final List<GridRow> rows;
  private final Map<String, Integer> filled = new LinkedHashMap<>();

  /** A column of elapsed time that is written with colons. */
  private final Optional<Field> written;

  ClockTimes(Path file, List<Field> declared, List<Heading> headings, List<GridRow> rows) {
    this.file = file;
    this.declared = declared;
    this.rows = rows;
    for (int i = 0; i < headings.size(); i++) {
      int column = i;
      if (cells(column).findAny().isPresent()) {
        headings.get(i).among(declared).ifPresent(field -> filled.put(field.key(), column));
      }
    }
    written =
        filledTimes()
            .filter(field -> cells(filled.get(field.key())).allMatch(STAMP.asMatchPredicate()))
            .findFirst();
  }

  /** Whether this column is stored here, and not as it is written. */
  boolean replaces(int column) {
    return written.filter(field -> filled.get(field.key()) == column).isPresent();
  }

  void store(LabTest test, String table, List<Problem> notes) throws FileException {
    if (written.isPresent()) {
      Field field = written.get();
      int column = filled.get(field.key());
      if (areDurations(column)) {
        Stored.put(test, table, field.key(), SECOND.id(), durations(column));
        note(notes, rows.getFirst(), Finding.info("", CAPTIONS.text("clock-durations", field)));
      } else {
        Field target =
            running()
                .orElseThrow(
                    () ->
                        new FileException(
                            file, rows.getFirst().line(), CAPTIONS.text("clock-no-start", field)));
        count(test, table, column, target, notes);
      }
    } else if (filledTimes().findAny().isEmpty() && hasClock() && running().isPresent()) {
      count(test, table, filled.get("clock"), running().get(), notes);
    }
  }

  private boolean hasClock() {
    return filled.containsKey("clock")
        && cells(filled.get("clock")).allMatch(STAMP.asMatchPredicate());
  }

  private Stream<Field> filledTimes() {
    return declared.stream()
        .filter(
            field ->
                field instanceof NumberField number
                    && number.unit().measuresAs(SECOND)
                    && filled.containsKey(field.key()));
  }

  private Optional<Field> running() {
    return RUNNING.stream()
        .flatMap(
            key ->
                declared.stream()
                    .filter(field -> field instanceof NumberField && field.key().equals(key)))
        .filter(field -> !filled.containsKey(field.key()) || written.equals(Optional.of(field)))
        .findFirst();
  }

  private Stream<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
  }

  /** A stopwatch starts within the first hour, or runs past the 24th. */
  private boolean areDurations(int column) {
    List<MatchResult> stamps =
        cells(column)
            .map(STAMP::matcher)
            .filter(Matcher::matches)
            .map(Matcher::toMatchResult)
            .toList();
    return stamps.stream().allMatch(stamp -> stamp.group(1) == null)
        && (seconds(stamps.getFirst()) < SECONDS_AN_HOUR
            || stamps.stream().anyMatch(stamp -> seconds(stamp) > SECONDS_A_DAY));
  }

  private List<Datum> durations(int column) throws FileException {
    List<Datum> values = new ArrayList<>();
    for (GridRow row : rows) {
      Matcher stamp = STAMP.matcher(row.cell(column));
      boolean given = stamp.matches();
      if (given && stamp.group(4) == null && seconds(stamp) > 0) {
        throw new FileException(
            file, row.line(), CAPTIONS.text("clock-unclear", Text.of(row.cell(column))));
      }
      values.add(given ? Datum.of(seconds(stamp)) : Datum.NONE);
    }
    return values;
  }

  private void count(LabTest test, String table, int column, Field target, List<Problem> notes)
      throws FileException {
    Map<String, Watch> watches = new HashMap<>();
    List<Datum> values = new ArrayList<>();
    String specimen = "";
    Optional<LocalDate> day = Optional.empty();
    for (GridRow row : rows) {
      specimen = cell(row, "specimen").isEmpty() ? specimen : cell(row, "specimen");
      if (row.cell(column).isEmpty()) {
        values.add(Datum.NONE);
        continue;
      }
      MatchResult stamp = STAMP.matcher(row.cell(column)).results().findFirst().orElseThrow();
      String date = Objects.requireNonNullElse(stamp.group(1), cell(row, "date"));
      day = date.isEmpty() ? day : Optional.of(day(row, date));
      values.add(
          Datum.of(
              watches
                  .computeIfAbsent(specimen, key -> new Watch())
                  .read(row, day, !date.isEmpty(), seconds(stamp), notes)));
    }
    Stored.put(test, table, target.key(), SECOND.id(), values);
    note(notes, rows.getFirst(), Finding.info("", CAPTIONS.text("clock-counted", target)));
  }

  private String cell(GridRow row, String key) {
    return filled.containsKey(key) ? row.cell(filled.get(key)) : "";
  }

  private LocalDate day(GridRow row, String date) throws FileException {
    try {
      return LocalDate.parse(Stored.text(Typing.read(RecordFields.DATE, date)).english());
    } catch (DateTimeParseException e) {
      throw new FileException(file, row.line(), CAPTIONS.text("clock-unreadable", Text.of(date)));
    }
  }

  private void note(List<Problem> notes, GridRow row, Finding finding) {
    notes.add(new Problem(file, row.line(), finding));
  }

  private static double seconds(MatchResult stamp) {
    return Integer.parseInt(stamp.group(2)) * SECONDS_AN_HOUR
        + Integer.parseInt(stamp.group(3)) * 60
        + (stamp.group(4) == null ? 0 : Typing.number(stamp.group(4)).orElseThrow());
  }

  /** Counts the seconds from one specimen's first reading. */
  private final class Watch {
    private Optional<LocalDate> firstDay = Optional.empty();
    private double start = Double.NaN;
    private double last;
    private long days;

    double read(
        GridRow row, Optional<LocalDate> day, boolean dated, double clock, List<Problem> notes)
        throws FileException {
      if (Double.isNaN(start)) {
        start = clock;
        firstDay = day;
      } else if (dated) {
        days =
            ChronoUnit.DAYS.between(
                firstDay.orElseThrow(
                    () -> new FileException(file, row.line(), CAPTIONS.text("clock-undated"))),
                day.orElseThrow());
      } else if (clock < last) {
        days++;
        note(notes, row, Finding.warning("", CAPTIONS.text("clock-next-day")));
      }
      last = clock;
      return days * SECONDS_A_DAY + clock - start;
    }
  }
}
