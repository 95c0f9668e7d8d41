package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.bunker.common.Guide;

/** Turns what was read off the tester into forces on the cell. */
final class Tester {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Formula AREA = new Formula("1.4", Basis.RULING, "F", "π·d²/4");

  /** Repeats are made under the same weights; this forgives a load cell's drift. */
  static final double SAME_LOAD = 0.02;

  private static final double AREA_AGREEMENT = 0.01;

  private final Sheet sheet;
  private final OutcomeBuilder out;
  private final Optional<Value> area;
  private Calibration dynamometer;

  Tester(Sheet sheet, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
    area = out.attemptTo(this::readArea);
  }

  Optional<Value> area() {
    return area;
  }

  Optional<Value> find(Row row, ShearInputs.Load load) {
    String symbol = load.force().symbol();
    return row.find(load.force())
        .or(() -> row.find(load.stress()).map(stress -> force(symbol, stress)))
        .or(() -> load.dial().flatMap(row::find).map(dial -> dynamometer().at(dial, out)))
        .map(force -> force.as(symbol, Guide.KGF));
  }

  Value get(Row row, ShearInputs.Load load) {
    return find(row, load).orElseThrow(() -> row.missing(load.force()));
  }

  /** The force that a stress makes on the cell. */
  Value force(String symbol, Value stress) {
    Value cell =
        area.orElseThrow(
            () ->
                new Refusal(
                    "",
                    TERMS.text("no-area", ShearInputs.CELL_AREA),
                    Address.of(ShearInputs.CELL_AREA)));
    return new Formula("1.23", Basis.RULING, symbol, stress.symbol() + "·F")
        .gives(stress.in(Guide.KGF_PER_CM2) * cell.in(CM2), Guide.KGF, stress, cell);
  }

  static boolean isSame(Measured one, Measured other) {
    return Limits.near(one.in(Guide.KGF), other.in(Guide.KGF), SAME_LOAD);
  }

  /** Repeated readings are averaged (1.16). */
  static Value mean(List<Value> repeats) {
    Value first = repeats.getFirst();
    Unit unit = first.quantity().unit();
    return repeats.stream().allMatch(value -> value.within(first, first))
        ? first
        : new Formula("1.16", Basis.READ, first.symbol(), TERMS.text("formula.mean"))
            .gives(
                repeats.stream().mapToDouble(value -> value.in(unit)).average().orElseThrow(),
                unit,
                repeats);
  }

  /** Sorts readings by their load, and gathers the repeats under each. */
  static <T> List<List<T>> byLoad(List<T> readings, Function<T, Value> load) {
    List<List<T>> groups = new ArrayList<>();
    for (T reading :
        readings.stream()
            .sorted(Comparator.comparingDouble(one -> load.apply(one).in(Guide.KGF)))
            .toList()) {
      if (groups.isEmpty()
          || !isSame(load.apply(reading), load.apply(groups.getLast().getFirst()))) {
        groups.add(new ArrayList<>());
      }
      groups.getLast().add(reading);
    }
    return groups;
  }

  private Calibration dynamometer() {
    if (dynamometer == null) {
      dynamometer = Calibration.DYNAMOMETER.read(sheet, "1.3");
    }
    return dynamometer;
  }

  private Value readArea() {
    Optional<Value> stated = sheet.find(ShearInputs.CELL_AREA);
    Optional<Value> computed =
        sheet
            .find(ShearInputs.DIAMETER)
            .map(d -> AREA.gives(Math.PI * d.in(CM) * d.in(CM) / 4, CM2, d));
    if (stated.isPresent()
        && computed.isPresent()
        && !Limits.near(stated.get().in(CM2), computed.get().in(CM2), AREA_AGREEMENT)) {
      out.add(
          Finding.warning("", TERMS.text("area-differs", stated.get(), computed.get()))
              .at(Address.of(ShearInputs.CELL_AREA)));
    }
    return stated.or(() -> computed).orElseThrow(() -> sheet.missing(ShearInputs.CELL_AREA));
  }
}
