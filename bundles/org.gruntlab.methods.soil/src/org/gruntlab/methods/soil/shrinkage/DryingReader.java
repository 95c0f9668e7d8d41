package org.gruntlab.methods.soil.shrinkage;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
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
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;

/** Turns the table of readings into water contents and volumes (5.6.5.3). */
record DryingReader(Sheet sheet, OutcomeBuilder out) {
  private static final Terms TERMS = ShrinkageInputs.TERMS;
  private static final String CLAUSE = "5.6.5.3";
  private static final Formula NET = new Formula(CLAUSE, Basis.RULING, "g_i", "g_i − m_t");
  private static final Formula MEAN =
      new Formula(CLAUSE, Basis.READ, "d", TERMS.text("formula.diameter"));
  private static final Formula VOLUME = new Formula("(5.41)", Basis.READ, "V", "π·d²·h/4");
  private static final Formula WATER = new Formula("(5.42)", Basis.RESTORED, "w", "(g_i − g)/g");

  /**
   * A mass may seem to grow, or to fall below the dry one, by this share through weighing alone.
   */
  private static final double JITTER = 0.005;

  /** Diameters that differ by more than this share are unlikely to be of one cylinder. */
  private static final double OVALITY = 0.05;

  List<Reading> readAll() {
    List<Row> rows = sheet.requireRows(ShrinkageInputs.READINGS);
    List<Optional<ShrinkageInputs.Stage>> stages = stages(rows);
    checkOrder(rows, ShrinkageInputs.MASS, (earlier, later) -> later <= earlier * (1 + JITTER));
    checkOrder(rows, SoilFields.WATER_CONTENT, (earlier, later) -> later <= earlier + 100 * JITTER);
    checkOrder(rows, ShrinkageInputs.TIME, (earlier, later) -> later >= earlier);
    Optional<Value> dry =
        out.attemptTo(() -> dryMass(rows, stages.getLast())).flatMap(found -> found);
    List<Reading> readings = new ArrayList<>();
    for (Row row : rows) {
      // A paste is not measured at first: its size is that of the ring (5.6.3.6).
      boolean inRing = readings.isEmpty() && !row.has(ShrinkageInputs.VOLUME);
      Optional<Value> height =
          row.find(SpecimenFields.HEIGHT)
              .or(() -> inRing ? sheet.find(SpecimenFields.HEIGHT) : Optional.empty());
      Optional<Value> diameter =
          diameter(row).or(() -> inRing ? sheet.find(SpecimenFields.DIAMETER) : Optional.empty());
      Optional<Value> volume =
          height
              .flatMap(
                  h ->
                      diameter.map(
                          d ->
                              VOLUME.gives(
                                  Math.PI * d.in(CM) * d.in(CM) * h.in(CM) / 4, CM3, d, h)))
              .or(() -> row.find(ShrinkageInputs.VOLUME));
      Optional<Value> mass = mass(row);
      Optional<Value> water =
          mass.flatMap(wet -> dry.map(g -> WATER.gives(wet.in(GRAM) / g.in(GRAM) - 1, ONE, wet, g)))
              .or(() -> row.find(SoilFields.WATER_CONTENT));
      readings.add(
          new Reading(row, stages.get(readings.size()), mass, water, height, diameter, volume));
    }
    return readings;
  }

  /** An empty stage repeats the one above it. */
  private static List<Optional<ShrinkageInputs.Stage>> stages(List<Row> rows) {
    List<Optional<ShrinkageInputs.Stage>> stages = new ArrayList<>();
    for (Row row : rows) {
      Optional<ShrinkageInputs.Stage> above =
          stages.isEmpty() ? Optional.empty() : stages.getLast();
      Optional<ShrinkageInputs.Stage> stage = row.find(ShrinkageInputs.STAGE).or(() -> above);
      if (above.isPresent() && stage.orElseThrow().compareTo(above.get()) < 0) {
        throw outOfOrder(row, ShrinkageInputs.STAGE);
      }
      stages.add(stage);
    }
    return stages;
  }

  private static void checkOrder(
      List<Row> rows, NumberField column, BiPredicate<Double, Double> follows) {
    List<Row> filled = rows.stream().filter(row -> row.has(column)).toList();
    for (int i = 1; i < filled.size(); i++) {
      if (!follows.test(
          filled.get(i - 1).get(column).in(column.unit()),
          filled.get(i).get(column).in(column.unit()))) {
        throw outOfOrder(filled.get(i), column);
      }
    }
  }

  private static Refusal outOfOrder(Row row, Field column) {
    return new Refusal("", TERMS.text("out-of-order", column), row.address(column));
  }

  /** The given one, or else the last weighing from the oven. */
  private Optional<Value> dryMass(List<Row> rows, Optional<ShrinkageInputs.Stage> lastStage) {
    Optional<Value> last = rows.reversed().stream().flatMap(row -> mass(row).stream()).findFirst();
    Optional<Value> dry =
        sheet
            .find(ShrinkageInputs.DRY_MASS)
            .or(
                () ->
                    mass(rows.getLast())
                        .filter(mass -> lastStage.equals(Optional.of(ShrinkageInputs.Stage.OVEN)))
                        .map(mass -> mass.as("g", GRAM)));
    if (last.isPresent()
        && dry.isEmpty()
        && !sheet.has(ShrinkageInputs.READINGS, SoilFields.WATER_CONTENT)) {
      throw sheet.missing(ShrinkageInputs.DRY_MASS);
    }
    if (last.isPresent()
        && dry.filter(g -> last.get().in(GRAM) < g.in(GRAM) * (1 - JITTER)).isPresent()) {
      throw new Refusal(
          CLAUSE,
          TERMS.text("below-dry", last.get(), dry.get()),
          Address.of(ShrinkageInputs.DRY_MASS));
    }
    return dry;
  }

  private Optional<Value> mass(Row row) {
    return row.find(ShrinkageInputs.MASS)
        .map(
            gross ->
                sheet
                    .find(ShrinkageInputs.TARE_MASS)
                    .map(
                        tare -> {
                          if (gross.atMost(tare)) {
                            throw new Refusal(
                                CLAUSE,
                                TERMS.text("below-tare", gross, tare),
                                row.address(ShrinkageInputs.MASS));
                          }
                          return NET.gives(gross.in(GRAM) - tare.in(GRAM), GRAM, gross, tare);
                        })
                    .orElse(gross));
  }

  private Optional<Value> diameter(Row row) {
    List<Value> measured =
        ShrinkageInputs.DIAMETERS.stream().flatMap(column -> row.find(column).stream()).toList();
    if (measured.isEmpty()) {
      return row.find(SpecimenFields.DIAMETER);
    }
    DoubleSummaryStatistics all = measured.stream().mapToDouble(d -> d.in(MM)).summaryStatistics();
    if (all.getMax() - all.getMin() > OVALITY * all.getAverage()) {
      out.add(
          Finding.warning(CLAUSE, TERMS.text("oval", MM.of(all.getMin()), MM.of(all.getMax())))
              .at(row.address()));
    }
    return Optional.of(MEAN.gives(all.getAverage(), MM, measured));
  }
}
