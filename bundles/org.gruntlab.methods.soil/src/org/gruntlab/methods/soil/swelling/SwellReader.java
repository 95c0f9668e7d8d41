package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.common.Specimen;

/** Turns the table of readings into a {@link Swell} for each specimen. */
record SwellReader(Sheet sheet, OutcomeBuilder out) {
  private static final Terms TERMS = SwellingInputs.TERMS;
  private static final String CLAUSE = "5.6.5.1";
  private static final Formula NET = new Formula(CLAUSE, Basis.READ, "Δh", "Δh_i − Δ");
  private static final Formula STRAIN = new Formula(CLAUSE, Basis.READ, "ε_sw", "Δh/h");
  private static final Formula BLANK =
      new Formula("5.6.2.5", Basis.READ, "Δ", TERMS.text("formula.blanks"));

  /** Two gauges that part by more than this, in mm, and by more than their mean are suspect. */
  private static final double TILT = 0.1;

  List<Swell> readAll() {
    List<Row> rows = sheet.requireRows(SwellingInputs.READINGS);
    Map<String, List<Row>> specimens =
        sheet.has(SwellingInputs.READINGS, SpecimenFields.SPECIMEN)
            ? sheet.groups(SwellingInputs.READINGS, SpecimenFields.SPECIMEN)
            : unlabelled(rows);
    Specimen.warnOfStrangers(sheet, SwellingInputs.SPECIMENS, specimens.keySet(), out);
    Specimen.warnOfStrangers(sheet, SwellingInputs.LOADING, specimens.keySet(), out);
    Map<String, List<Row>> loadings = sheet.groups(SwellingInputs.LOADING, SpecimenFields.SPECIMEN);
    List<Swell> swells = new ArrayList<>();
    specimens.forEach(
        (label, own) ->
            swells.add(
                read(
                    Specimen.of(label, sheet, SwellingInputs.SPECIMENS),
                    own,
                    loadings.getOrDefault(label, List.of()))));
    if (!swells.stream().allMatch(Swell::isFree)) {
      swells.stream().filter(Swell::isFree).forEach(this::warnOfSharedHeight);
    }
    return swells;
  }

  /** With no labels, a new pressure begins a specimen. */
  private static Map<String, List<Row>> unlabelled(List<Row> rows) {
    SequencedMap<String, List<Row>> specimens = new LinkedHashMap<>();
    double pressure = 0;
    for (Row row : rows) {
      double own = row.find(SwellingInputs.PRESSURE).map(given -> given.in(MPA)).orElse(pressure);
      if (specimens.isEmpty() || !SwellCurve.isSamePressure(own, pressure)) {
        specimens.put(Integer.toString(specimens.size() + 1), new ArrayList<>());
        pressure = own;
      }
      specimens.lastEntry().getValue().add(row);
    }
    return specimens;
  }

  /** The free-swell device takes a thinner specimen than the oedometers. */
  private void warnOfSharedHeight(Swell free) {
    if (free.specimen().holding(SpecimenFields.HEIGHT) == sheet
        && free.readings().getLast().net().isPresent()) {
      out.add(Finding.warning(CLAUSE, free.about("shared-height")).at(free.place()));
    }
  }

  private Swell read(Specimen specimen, List<Row> all, List<Row> loading) {
    Optional<Value> pressure = pressure(specimen, all);
    List<Row> rows =
        all.stream()
            .filter(
                row ->
                    Stream.concat(
                            Dials.ALL.stream(),
                            Stream.of(SwellingInputs.RISE, SwellingInputs.SWELL))
                        .anyMatch(row::has))
            .toList();
    if (rows.isEmpty()) {
      throw new Refusal(
          CLAUSE,
          specimen.about(TERMS.text("no-rise")),
          all.getFirst().address(SwellingInputs.RISE));
    }
    if (rows.getLast() != all.getLast()) {
      out.add(
          Finding.warning(CLAUSE, specimen.about(TERMS.text("last-unread")))
              .at(all.getLast().address()));
    }
    checkOrder(specimen, rows);
    Optional<Dials> dials = Dials.of(specimen, rows);
    boolean raw = dials.isPresent() || rows.stream().anyMatch(row -> row.has(SwellingInputs.RISE));
    Optional<Value> correction = raw ? correction(specimen, pressure, rows) : Optional.empty();
    dials.ifPresent(used -> checkDials(specimen, used, rows.getLast(), correction));
    List<Swell.Reading> readings = new ArrayList<>();
    for (Row row : rows) {
      Optional<Value> gross =
          dials.map(used -> used.rise(row)).or(() -> row.find(SwellingInputs.RISE));
      boolean dry =
          readings.isEmpty()
              && rows.size() > 1
              && gross.filter(rise -> rise.in(MM) == 0).isPresent();
      readings.add(
          reading(
              specimen,
              row,
              gross,
              dry ? Optional.empty() : row.find(SwellingInputs.CORRECTION).or(() -> correction)));
    }
    return new Swell(specimen, pressure, List.copyOf(readings), loading);
  }

  private static Swell.Reading reading(
      Specimen specimen, Row row, Optional<Value> gross, Optional<Value> correction) {
    Optional<Value> net =
        gross.map(
            rise ->
                correction
                    .map(own -> NET.gives(rise.in(MM) - own.in(MM), MM, rise, own))
                    .orElseGet(() -> rise.as("Δh", MM)));
    Value strain =
        net.map(
                rise -> {
                  Value height = specimen.holding(SpecimenFields.HEIGHT).get(SpecimenFields.HEIGHT);
                  return STRAIN.gives(rise.in(MM) / height.in(MM), ONE, rise, height);
                })
            .orElseGet(() -> row.get(SwellingInputs.SWELL));
    if (!strain.within(ONE.of(-0.5), ONE.of(3))) {
      throw new Refusal(
          CLAUSE,
          specimen.about(TERMS.text("impossible-strain", strain.quantity().to(PERCENT))),
          row.address());
    }
    return new Swell.Reading(
        row, row.find(SwellingInputs.TIME), gross, gross.flatMap(rise -> correction), net, strain);
  }

  /** No more than the stamp's own weight counts as no pressure (5.6.2.2). */
  private Optional<Value> pressure(Specimen specimen, List<Row> rows) {
    List<Row> stating =
        Stream.concat(rows.stream(), specimen.row().stream())
            .filter(row -> row.has(SwellingInputs.PRESSURE))
            .toList();
    Optional<Value> stated =
        stating.stream().findFirst().map(row -> row.get(SwellingInputs.PRESSURE));
    for (Row row : stating) {
      if (!SwellCurve.isSamePressure(
          row.get(SwellingInputs.PRESSURE).in(MPA), stated.orElseThrow().in(MPA))) {
        throw new Refusal(
            "5.6.1.7",
            specimen.about(TERMS.text("pressure-varies")),
            row.address(SwellingInputs.PRESSURE));
      }
    }
    Optional<Value> pressure = stated.filter(given -> !given.atMost(SwellingRules.MOST_SEATING));
    Address place = rows.getFirst().address(SwellingInputs.PRESSURE);
    if (sheet.is(
        SwellingInputs.SCHEME,
        pressure.isPresent() ? SwellingInputs.Scheme.FREE : SwellingInputs.Scheme.UNDER_LOAD)) {
      throw new Refusal(
          "5.6.1.7", specimen.about(TERMS.text("wrong-scheme", SwellingInputs.SCHEME)), place);
    }
    if (stated.isEmpty() && !sheet.has(SwellingInputs.SCHEME)) {
      out.add(Finding.info("5.6.1.7", specimen.about(TERMS.text("taken-free"))).at(place));
    }
    return pressure;
  }

  /** The nearest source wins: the readings, the specimen's row, the blanks, the sheet's field. */
  private Optional<Value> correction(Specimen specimen, Optional<Value> pressure, List<Row> rows) {
    Optional<Value> found =
        Stream.concat(rows.reversed().stream(), specimen.row().stream())
            .flatMap(row -> row.find(SwellingInputs.CORRECTION).stream())
            .findFirst()
            .or(() -> blanks(specimen, pressure))
            .or(() -> sheet.find(SwellingInputs.CORRECTION));
    if (found.isEmpty() && !sheet.rows(SwellingInputs.BLANKS).isEmpty()) {
      throw new Refusal(
          "5.6.2.5", specimen.about(TERMS.text("no-blank")), Address.of(SwellingInputs.BLANKS));
    }
    return found;
  }

  private Optional<Value> blanks(Specimen specimen, Optional<Value> pressure) {
    double wanted = pressure.map(known -> known.in(MPA)).orElse(0.0);
    List<Value> runs = new ArrayList<>();
    double applied = 0;
    for (Row row : sheet.rows(SwellingInputs.BLANKS)) {
      applied =
          row.find(SwellingInputs.PRESSURE)
              .map(given -> given.atMost(SwellingRules.MOST_SEATING) ? 0 : given.in(MPA))
              .orElse(applied);
      if (SwellCurve.isSamePressure(applied, wanted)) {
        runs.add(row.get(SwellingInputs.CORRECTION));
      }
    }
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    out.rule(SwellingRules.CALIBRATION)
        .atLeast(
            specimen.about(TERMS.text("subject.blanks")),
            ONE.of(runs.size()),
            ONE.of(3),
            Address.of(SwellingInputs.BLANKS));
    return Optional.of(
        BLANK.gives(
            runs.stream().mapToDouble(run -> run.in(MM)).average().orElseThrow(), MM, runs));
  }

  private void checkDials(Specimen specimen, Dials dials, Row last, Optional<Value> correction) {
    DoubleSummaryStatistics travel = dials.travel(last);
    if (travel.getMax() - travel.getMin() > Math.max(TILT, Math.abs(travel.getAverage()))) {
      out.add(
          Finding.warning(
                  CLAUSE,
                  specimen.about(
                      TERMS.text("tilt", MM.of(travel.getMin()), MM.of(travel.getMax()))))
              .at(last.address()));
    }
    if (correction.isEmpty()) {
      out.add(
          Finding.warning("5.6.2.5", TERMS.text("uncorrected", SwellingInputs.CORRECTION))
              .at(Address.of(SwellingInputs.CORRECTION)));
    }
  }

  static void checkOrder(Specimen specimen, List<Row> rows) {
    List<Row> timed = rows.stream().filter(row -> row.has(SwellingInputs.TIME)).toList();
    for (int i = 1; i < timed.size(); i++) {
      if (!timed
          .get(i)
          .get(SwellingInputs.TIME)
          .atLeast(timed.get(i - 1).get(SwellingInputs.TIME))) {
        throw new Refusal(
            "",
            specimen.about(TERMS.text("time-backwards")),
            timed.get(i).address(SwellingInputs.TIME));
      }
    }
  }
}
