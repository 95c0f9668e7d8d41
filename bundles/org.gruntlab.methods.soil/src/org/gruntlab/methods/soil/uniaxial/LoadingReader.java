package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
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
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.common.Specimen;

/** Turns the table of readings into a {@link Loading} for each specimen. */
final class LoadingReader {
  private static final Terms TERMS = UniaxialInputs.TERMS;
  private static final Table READINGS = UniaxialInputs.READINGS;
  private static final Formula STRESS = new Formula("(5.9)", Basis.READ, "σ", "10·F/A_0");

  /** A gauge may jitter by this strain; a larger step back needs a falling load. */
  private static final double JITTER = 0.002;

  private final Sheet sheet;
  private final OutcomeBuilder out;
  private final Calibration dynamometer;
  private final Calibration press;

  LoadingReader(Sheet sheet, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
    dynamometer = Calibration.DYNAMOMETER.read(sheet, "5.2.2");
    press = Calibration.DEFORMATION.read(sheet, "5.2.2");
  }

  List<Loading> readAll() {
    Map<String, List<Row>> specimens = specimens(sheet.requireRows(READINGS));
    Specimen.warnOfStrangers(sheet, UniaxialInputs.SPECIMENS, specimens.keySet(), out);
    return specimens.entrySet().stream()
        .map(
            own -> read(Specimen.of(own.getKey(), sheet, UniaxialInputs.SPECIMENS), own.getValue()))
        .toList();
  }

  /** Unlabelled rows are one specimen's curve, unless they hold nothing but failure loads. */
  private Map<String, List<Row>> specimens(List<Row> rows) {
    boolean bareLoads =
        rows.size() > 1
            && rows.stream()
                .noneMatch(
                    row ->
                        row.has(SpecimenFields.SPECIMEN)
                            || row.has(UniaxialInputs.TIME)
                            || Direction.AXIAL.isIn(row)
                            || isUnloaded(row));
    if (!bareLoads) {
      return sheet.groups(READINGS, SpecimenFields.SPECIMEN);
    }
    out.add(Finding.info("", TERMS.text("row-each")).at(Address.of(READINGS)));
    Map<String, List<Row>> specimens = new LinkedHashMap<>();
    rows.forEach(row -> specimens.put(Integer.toString(specimens.size() + 1), List.of(row)));
    return specimens;
  }

  private static boolean isUnloaded(Row row) {
    return loadColumns()
        .flatMap(column -> row.find(column).stream())
        .anyMatch(load -> load.quantity().amount() == 0);
  }

  private static Stream<NumberField> loadColumns() {
    return Stream.of(UniaxialInputs.FORCE, UniaxialInputs.DYNAMOMETER, UniaxialInputs.STRESS);
  }

  private Loading read(Specimen specimen, List<Row> rows) {
    Optional<Value> area = Section.of(specimen).map(Section::area);
    List<Gauges.Load> loads = new ArrayList<>();
    for (Row row : rows) {
      if (loadColumns().anyMatch(row::has) || Direction.AXIAL.isIn(row)) {
        loads.add(new Gauges.Load(row, stress(row, area)));
      }
    }
    if (loads.stream().noneMatch(load -> load.megapascals() > 0)) {
      throw new Refusal(
          "5.2.5.1",
          specimen.about(TERMS.text("no-load")),
          rows.getFirst().address(UniaxialInputs.FORCE));
    }
    checkSign(specimen, loads);
    Function<Gauges.Load, Optional<Reading.Deformation>> axial =
        gauges(Direction.AXIAL, specimen, loads);
    Function<Gauges.Load, Optional<Reading.Deformation>> lateral =
        gauges(Direction.LATERAL, specimen, loads);
    Loading loading =
        Loading.of(
            specimen,
            loads.stream()
                .map(
                    load ->
                        new Reading(
                            load.row(),
                            area.map(a -> KN.of(load.megapascals() * a.in(CM2) / 10)),
                            load.stress(),
                            axial.apply(load),
                            lateral.apply(load)))
                .toList());
    checkOrder(loading);
    if (!loading.isForStrength() && loading.find(UniaxialInputs.SCHEME).isEmpty()) {
      out.add(
          Finding.info("5.2.4.4", loading.about("sprang-back", UniaxialInputs.FAILED))
              .at(loading.greatest().row().address()));
    }
    return loading;
  }

  /** A load cell may drift a little below zero, but not by more than it ever shows above. */
  private static void checkSign(Specimen specimen, List<Gauges.Load> loads) {
    DoubleSummaryStatistics all =
        loads.stream().mapToDouble(Gauges.Load::megapascals).summaryStatistics();
    if (-all.getMin() > all.getMax()) {
      throw new Refusal(
          "5.2.5.1",
          specimen.about(TERMS.text("no-load")),
          loads.getFirst().row().address(UniaxialInputs.FORCE));
    }
  }

  /** A force is the raw reading, so it wins over a stress in the same row. */
  private Value stress(Row row, Optional<Value> area) {
    Optional<Value> force =
        row.find(UniaxialInputs.FORCE)
            .or(
                () ->
                    row.find(UniaxialInputs.DYNAMOMETER)
                        .map(reading -> dynamometer.at(reading, out)));
    if (row.has(UniaxialInputs.STRESS) && (force.isEmpty() || area.isEmpty())) {
      return row.get(UniaxialInputs.STRESS);
    }
    Value load = force.orElseThrow(() -> row.missing(UniaxialInputs.FORCE));
    Value initial = area.orElseThrow(() -> sheet.missing(SpecimenFields.DIAMETER));
    return STRESS.gives(10 * load.in(KN) / initial.in(CM2), MPA, load, initial);
  }

  private Function<Gauges.Load, Optional<Reading.Deformation>> gauges(
      Direction direction, Specimen specimen, List<Gauges.Load> loads) {
    List<Gauges.Load> measured = loads.stream().filter(load -> direction.isIn(load.row())).toList();
    if (measured.isEmpty()) {
      return load -> Optional.empty();
    }
    Gauges gauges = new Gauges(direction, specimen, measured, press, out);
    return load -> direction.isIn(load.row()) ? Optional.of(gauges.at(load)) : Optional.empty();
  }

  private static void checkOrder(Loading loading) {
    List<Reading> curve = loading.curve();
    for (int i = 1; i < curve.size(); i++) {
      Reading before = curve.get(i - 1);
      Reading reading = curve.get(i);
      boolean back = reading.shortening() < before.shortening() - JITTER;
      // One step back to the very start, and then more readings: the next specimen has no label.
      boolean restart =
          reading.shortening() <= 0
              && i < curve.size() - 1
              && before.megapascals() > loading.greatest().megapascals() / 2;
      if (restart && before.shortening() > 0
          || back && (reading.megapascals() > before.megapascals() || isOutOfPlace(curve, i))) {
        throw new Refusal(
            "", loading.specimen().about(TERMS.text("goes-back")), reading.row().address());
      }
    }
  }

  /** Unloading takes the strain back over several readings; a misplaced row, for just one. */
  private static boolean isOutOfPlace(List<Reading> curve, int index) {
    return index + 1 < curve.size()
        && (index < 2 || curve.get(index - 1).shortening() >= curve.get(index - 2).shortening())
        && curve.get(index + 1).shortening() > curve.get(index - 1).shortening();
  }
}
