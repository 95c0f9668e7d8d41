package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.common.TimedStrain;

/**
 * The consolidation of one specimen under all-round pressure (5.3.5.2 to 5.3.5.7).
 *
 * @param steps the readings of each pressure step; never empty
 */
record ConsolidationStage(Specimen specimen, List<List<Entry>> steps) {
  private static final Terms TERMS = TriaxialInputs.TERMS;

  /** Less than the smallest step of table 5.6, and more than a transducer's noise. */
  private static final double STEP_MPA = 0.01;

  /** One reading. Its deformations are counted from the start of consolidation. */
  record Entry(
      Row row, Value cell, Optional<Value> time, Value volumeChange, Optional<Value> settlement) {
    double minutes() {
      return time.map(value -> value.in(MINUTE)).orElse(0.0);
    }
  }

  static ConsolidationStage read(Specimen specimen, List<Row> rows, Apparatus apparatus) {
    Map<Row, Value> cells =
        PressureReader.carriedDown(specimen, rows, TriaxialInputs.CELL_PRESSURE);
    Function<Row, Optional<Value>> volumes = Gauge.VOLUME.over(rows);
    Function<Row, Optional<Value>> settlements = Gauge.AXIAL.over(rows);
    if (cells.isEmpty()) {
      throw rows.getFirst().missing(TriaxialInputs.CELL_PRESSURE);
    }
    List<List<Entry>> steps = new ArrayList<>();
    for (Row row : rows) {
      Value read = volumes.apply(row).orElseThrow(() -> row.missing(TriaxialInputs.VOLUME_CHANGE));
      Value cell = cells.get(row);
      Entry entry =
          new Entry(
              row,
              cell,
              row.find(TriaxialInputs.STAGE_TIME),
              apparatus.specimenVolume(read, Optional.empty(), cell, cells.get(rows.getFirst())),
              settlements.apply(row));
      if (steps.isEmpty()
          || Math.abs(cell.in(MPA) - steps.getLast().getFirst().cell().in(MPA)) > STEP_MPA) {
        steps.add(new ArrayList<>());
      } else if (entry.time().isPresent()
          && entry.minutes() < steps.getLast().getLast().minutes()) {
        throw new Refusal(
            "5.3.5.5",
            specimen.about(TERMS.text("time-goes-back")),
            row.address(TriaxialInputs.STAGE_TIME));
      }
      steps.getLast().add(entry);
    }
    return new ConsolidationStage(specimen, steps);
  }

  List<Entry> entries() {
    return steps.stream().flatMap(List::stream).toList();
  }

  Entry last() {
    return steps.getLast().getLast();
  }

  Value volumeChange() {
    return last().volumeChange();
  }

  Optional<Value> settlement() {
    return last().settlement();
  }

  /**
   * The last step as volumetric strain against time; empty without times.
   *
   * @throws Refusal if the size is unknown, or the times run on from the step before
   */
  List<TimedStrain> lastCurve() {
    List<Entry> timed = steps.getLast().stream().filter(entry -> entry.time().isPresent()).toList();
    if (timed.size() < 2) {
      return List.of();
    }
    double before = steps.size() > 1 ? steps.get(steps.size() - 2).getLast().minutes() : 0;
    if (before > 0 && timed.getFirst().minutes() >= before) {
      throw new Refusal(
          "5.3.5.5",
          specimen.about(TERMS.text("time-runs-on")),
          timed.getFirst().row().address(TriaxialInputs.STAGE_TIME));
    }
    double volume =
        Cylinder.initialVolume(specimen).orElseThrow(() -> Cylinder.missing(specimen)).in(CM3);
    return timed.stream()
        .map(entry -> new TimedStrain(entry.minutes(), entry.volumeChange().in(CM3) / volume))
        .toList();
  }
}
