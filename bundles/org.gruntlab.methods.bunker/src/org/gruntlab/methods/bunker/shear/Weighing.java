package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Sample;

/** The unit weight of the full-size solid under one pressure (1.22). */
record Weighing(Row row, Value pressure, Sample sample) {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Formula WEIGHED = new Formula("1.22", Basis.READ, "γ", "M·g/V");
  private static final Formula FROM_DENSITY = new Formula("1.22", Basis.READ, "γ", "ρ·g");
  private static final int LEAST_PRESSURES = 2;

  /** One weighing for each pressure, in rising order, with repeats averaged. */
  static List<Weighing> readAll(Sheet sheet, Tester tester, OutcomeBuilder out) {
    List<Weighing> all =
        sheet.rows(ShearInputs.UNIT_WEIGHTS).stream().map(row -> read(row, tester)).toList();
    List<Weighing> weighings =
        Tester.byLoad(all, weighing -> weighing.sample().load()).stream()
            .map(Weighing::mean)
            .toList();
    if (!weighings.isEmpty()) {
      out.rule(ShearRules.UNIT_WEIGHT)
          .atLeast(
              TERMS.text("subject.pressures"),
              ONE.of(weighings.size()),
              ONE.of(LEAST_PRESSURES),
              Address.of(ShearInputs.UNIT_WEIGHTS));
    }
    IntStream.range(1, weighings.size())
        .filter(
            i -> !weighings.get(i).sample().value().atLeast(weighings.get(i - 1).sample().value()))
        .mapToObj(weighings::get)
        .findFirst()
        .ifPresent(
            lighter ->
                out.add(
                    Finding.warning("1.22", TERMS.text("lighter", lighter.pressure()))
                        .at(lighter.row().address())));
    return weighings;
  }

  private static Weighing read(Row row, Tester tester) {
    Value pressure = row.get(ShearInputs.PRESSURE);
    return new Weighing(
        row,
        pressure,
        new Sample(tester.force("V_1", pressure), unitWeight(row).as("γ", Guide.TF_PER_M3)));
  }

  /** A density in g/cm³ and a unit weight in tf/m³ are the same number. */
  private static Value unitWeight(Row row) {
    if (row.has(ShearInputs.MASS) && !row.has(ShearInputs.UNIT_WEIGHT)) {
      Value mass = row.get(ShearInputs.MASS);
      Value volume = row.get(ShearInputs.VOLUME);
      return WEIGHED.gives(mass.in(GRAM) / volume.in(CM3), Guide.TF_PER_M3, mass, volume);
    }
    return row.find(ShearInputs.UNIT_WEIGHT)
        .or(
            () ->
                row.find(ShearInputs.DENSITY)
                    .map(
                        density ->
                            FROM_DENSITY.gives(density.in(G_PER_CM3), Guide.TF_PER_M3, density)))
        .orElseThrow(() -> row.missing(ShearInputs.UNIT_WEIGHT));
  }

  private static Weighing mean(List<Weighing> repeats) {
    Weighing first = repeats.getFirst();
    Value mean = Tester.mean(repeats.stream().map(repeat -> repeat.sample().value()).toList());
    return new Weighing(first.row(), first.pressure(), new Sample(first.sample().load(), mean));
  }
}
