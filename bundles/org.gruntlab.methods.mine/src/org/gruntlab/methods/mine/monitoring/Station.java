package org.gruntlab.methods.mine.monitoring;

import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KPA;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;

/** Reads the journal of a measuring station into rounds. */
final class Station {
  private static final Terms TERMS = MineMonitoring.TERMS;

  static final TextField INSTALLED = TERMS.date("installed");
  private static final TextField DATE = TERMS.date("date");
  private static final NumberField TIME = TERMS.number("time", "t", DAY).notNegative().usual();
  static final Table READINGS =
      TERMS.table(
          "readings",
          TIME,
          DATE,
          Dynamometer.LABEL,
          Dynamometer.SPRING,
          Dynamometer.READING,
          Dynamometer.INITIAL,
          Dynamometer.LOAD);

  private static final Formula ELAPSED =
      new Formula("(38)", Basis.RULING, "t", TERMS.text("formula.elapsed"));
  private static final Formula MEAN = new Formula("(37)", Basis.RULING, "P", "ΣP_i/n");

  /** The rows of one time, by dynamometer. */
  private record Visit(Value time, SequencedMap<String, List<Row>> rows) {
    Row first() {
      return rows.firstEntry().getValue().getFirst();
    }
  }

  private Station() {}

  /** A round that cannot be read is reported and left out. At least one is given. */
  static List<Round> read(Sheet sheet, OutcomeBuilder out) {
    List<Visit> visits = visits(sheet);
    Map<String, Dynamometer> dynamometers = new HashMap<>();
    visits.forEach(
        visit ->
            visit
                .rows()
                .keySet()
                .forEach(
                    label ->
                        dynamometers.computeIfAbsent(label, key -> new Dynamometer(key, sheet))));
    sheet
        .groups(Dynamometer.TABLE, Dynamometer.LABEL)
        .forEach(
            (label, rows) -> {
              if (!dynamometers.containsKey(label)) {
                out.add(
                    Finding.warning("(37)", TERMS.text("never-read", Text.of(label)))
                        .at(rows.getFirst().address()));
              }
            });
    List<Round> rounds = new ArrayList<>();
    List<Finding> faults = new ArrayList<>();
    for (Visit visit : visits) {
      try {
        rounds.add(round(visit, dynamometers));
      } catch (Refusal refusal) {
        faults.add(refusal.finding());
      }
    }
    report(faults, rounds.isEmpty(), out);
    return rounds;
  }

  /** One slip may spoil every round, and naming a few of them is enough. */
  private static void report(List<Finding> faults, boolean nothingLeft, OutcomeBuilder out) {
    int mostNamed = 5;
    faults.stream().limit(mostNamed).forEach(out::add);
    if (nothingLeft) {
      throw new Refusal(faults.getFirst());
    }
    if (!faults.isEmpty()) {
      out.add(
          Finding.warning("(37)", TERMS.text("rounds-left-out", Text.of(faults.size())))
              .at(Address.of(READINGS)));
    }
  }

  private static Round round(Visit visit, Map<String, Dynamometer> dynamometers) {
    List<Value> pressures = new ArrayList<>();
    visit
        .rows()
        .forEach(
            (label, rows) -> pressures.add(dynamometers.get(label).pressure(rows, visit.time())));
    if (pressures.size() < dynamometers.size()) {
      throw new Refusal("(37)", TERMS.text("incomplete", visit.time()), visit.first().address());
    }
    Value peak =
        Collections.max(pressures, Comparator.comparingDouble(pressure -> pressure.in(KPA)));
    Value mean =
        pressures.size() == 1
            ? peak
            : MEAN.gives(
                pressures.stream()
                    .mapToDouble(pressure -> pressure.in(KPA))
                    .average()
                    .orElseThrow(),
                KPA,
                pressures);
    return new Round(visit.first(), visit.time(), mean, peak);
  }

  /**
   * An empty time or label repeats the one above. The journal may list each dynamometer in turn.
   */
  private static List<Visit> visits(Sheet sheet) {
    SortedMap<Double, Visit> visits = new TreeMap<>();
    Map<String, Value> latest = new HashMap<>();
    Optional<Value> above = Optional.empty();
    String label = "1";
    for (Row row : sheet.requireRows(READINGS)) {
      Optional<Value> repeated = above;
      Value time = time(row, sheet).or(() -> repeated).orElseThrow(() -> row.missing(TIME));
      above = Optional.of(time);
      label = row.find(Dynamometer.LABEL).map(Text::english).orElse(label);
      Value before =
          latest.put(label + "\n" + row.find(Dynamometer.SPRING).orElse(Text.EMPTY), time);
      if (before != null && !time.atLeast(before)) {
        throw new Refusal("(38)", TERMS.text("time-goes-back", time, before), row.address(TIME));
      }
      visits
          .computeIfAbsent(time.in(HOUR), hours -> new Visit(time, new LinkedHashMap<>()))
          .rows()
          .computeIfAbsent(label, key -> new ArrayList<>())
          .add(row);
    }
    return List.copyOf(visits.values());
  }

  private static Optional<Value> time(Row row, Sheet sheet) {
    return row.find(TIME)
        .or(
            () ->
                row.find(DATE)
                    .map(
                        date -> {
                          LocalDate start =
                              LocalDate.parse(
                                  sheet
                                      .find(INSTALLED)
                                      .orElseThrow(() -> sheet.missing(INSTALLED))
                                      .english());
                          long days =
                              ChronoUnit.DAYS.between(start, LocalDate.parse(date.english()));
                          if (days < 0) {
                            throw new Refusal(
                                "(38)",
                                TERMS.text("before-installed", INSTALLED),
                                row.address(DATE));
                          }
                          return ELAPSED.gives(days, DAY);
                        }));
  }
}
