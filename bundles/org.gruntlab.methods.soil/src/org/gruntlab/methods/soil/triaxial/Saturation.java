package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.soil.common.Specimen;

/**
 * The undrained pressure steps that restore and test a specimen's saturation (Е.1, Е.2).
 *
 * @param steps never empty
 */
record Saturation(Specimen specimen, List<Step> steps) {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  static final Output.Numeric RESULT = TERMS.output("B", "B", ONE, Rounding.decimals(2));
  private static final Formula RATIO =
      new Formula("Е.2.7", Basis.READ, "B", "(u − u_a)/(σ_3 − σ_3,a)");

  /** Less than any step, and more than a transducer's noise. */
  private static final double STEP_MPA = 0.003;

  /**
   * One cell pressure and the pore pressure that it settled at.
   *
   * @param back the back pressure under which the specimen stood before the step
   * @param ratio Δu/Δσ3; nothing for the first step, which has no state before it
   */
  record Step(List<Row> rows, Value cell, Value pore, Optional<Value> back, Optional<Value> ratio) {
    Address place() {
      return rows.getLast().address();
    }
  }

  static Saturation read(Specimen specimen, List<Row> rows) {
    List<List<Row>> runs = new ArrayList<>();
    for (Row row : rows) {
      if (runs.isEmpty()
          || row.has(TriaxialInputs.CELL_PRESSURE)
              && Math.abs(rise(runs.getLast().getFirst(), row)) > STEP_MPA) {
        if (!runs.isEmpty() && rise(runs.getLast().getFirst(), row) < 0) {
          throw new Refusal(
              "Е.1",
              specimen.about(TERMS.text("pressure-falls")),
              row.address(TriaxialInputs.CELL_PRESSURE));
        }
        runs.add(new ArrayList<>());
      }
      runs.getLast().add(row);
    }
    List<Step> steps = new ArrayList<>();
    for (List<Row> run : runs) {
      steps.add(step(run, steps.isEmpty() ? Optional.empty() : Optional.of(steps.getLast())));
    }
    return new Saturation(specimen, steps);
  }

  /** The pore pressure coefficient B that the specimen ended with. */
  Optional<Value> coefficient() {
    return steps.getLast().ratio();
  }

  /** The steps of Е.1: those before any back pressure. */
  List<Step> reconsolidation() {
    return steps.stream().takeWhile(step -> step.back().isEmpty()).toList();
  }

  boolean usesBackPressure() {
    return reconsolidation().size() < steps.size();
  }

  private static double rise(Row from, Row to) {
    return to.get(TriaxialInputs.CELL_PRESSURE).in(MPA)
        - from.get(TriaxialInputs.CELL_PRESSURE).in(MPA);
  }

  private static Step step(List<Row> rows, Optional<Step> previous) {
    Value cell = rows.getFirst().get(TriaxialInputs.CELL_PRESSURE);
    Value pore = rows.getLast().get(TriaxialInputs.PORE_PRESSURE);
    Optional<Value> back =
        rows.getFirst().find(TriaxialInputs.BACK_PRESSURE).filter(pressure -> pressure.in(MPA) > 0);
    Optional<Value> ratio =
        previous.map(
            before -> {
              Value start = back.orElse(before.pore()).as("u_a", MPA);
              return RATIO.gives(
                  (pore.in(MPA) - start.in(MPA)) / (cell.in(MPA) - before.cell().in(MPA)),
                  ONE,
                  pore,
                  start,
                  cell,
                  before.cell().as("σ_3,a", MPA));
            });
    return new Step(rows, cell, pore, back, ratio);
  }
}
