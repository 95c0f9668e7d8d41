package org.gruntlab.methods.soil.collapse;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/** The initial collapse pressure: where the collapse first reaches 0.01. */
final class Onset {
  private static final Terms TERMS = CollapseInputs.TERMS;

  static final Quantity THRESHOLD = ONE.of(0.01);

  static final Output.Numeric PRESSURE = TERMS.output("p_sl", "p_sl", MPA, Rounding.decimals(3));
  static final Output.Verbal NOT_REACHED = TERMS.verbal("p_sl_limit");

  private static final Formula CROSSING =
      new Formula("", Basis.RECALLED, "p_sl", TERMS.text("formula.onset"));

  private Onset() {}

  /** Reports the pressure, or that the test did not reach it. */
  static Optional<Value> report(Sheet sheet, Curve collapse, OutcomeBuilder out) {
    Optional<Value> onset = chosen(sheet, collapse, out).or(() -> crossing(collapse, out));
    onset.ifPresentOrElse(
        pressure -> out.result(PRESSURE, pressure),
        () -> {
          Curve.Node greatest =
              Collections.max(
                  collapse.nodes(), Comparator.comparingDouble(node -> node.value().in(ONE)));
          out.result(
              NOT_REACHED,
              "not-reached",
              TERMS.text("not-reached", collapse.highest().quantity().to(MPA)),
              List.of(
                  new Ground(
                      "",
                      Basis.RECALLED,
                      TERMS.text("ground.below", THRESHOLD),
                      List.of(greatest.value()))));
        });
    return onset;
  }

  private static Optional<Value> chosen(Sheet sheet, Curve collapse, OutcomeBuilder out) {
    NumberField field = CollapseInputs.CHOSEN_ONSET;

    Optional<Value> chosen = sheet.find(field);
    chosen.ifPresent(
        pressure -> {
          Value there = collapse.fromOrigin().require(pressure, field);
          out.add(
              Finding.info("", TERMS.text("overridden", pressure, there)).at(Address.of(field)));
        });
    return chosen;
  }

  private static Optional<Value> crossing(Curve collapse, OutcomeBuilder out) {
    List<Curve.Node> nodes = collapse.fromOrigin().nodes();
    int index = (int) nodes.stream().takeWhile(node -> !node.value().atLeast(THRESHOLD)).count();
    if (index == nodes.size()) {
      return Optional.empty();
    }
    Curve.Node below = nodes.get(index - 1);
    Curve.Node above = nodes.get(index);
    if (index == 1 && !above.value().atMost(THRESHOLD)) {
      out.add(
          Finding.warning("", TERMS.text("first-step-collapses", above.pressure()))
              .at(above.row().address()));
    }
    nodes.stream()
        .skip(index)
        .filter(node -> !node.value().atLeast(THRESHOLD))
        .findFirst()
        .ifPresent(
            node ->
                out.add(
                    Finding.warning("", TERMS.text("falls-back", node.pressure()))
                        .at(node.row().address())));
    double megapascals =
        Line.through(
                below.value().in(ONE),
                below.megapascals(),
                above.value().in(ONE),
                above.megapascals())
            .at(THRESHOLD.amount());
    return Optional.of(
        CROSSING.gives(
            megapascals,
            MPA,
            below.pressure().as("p_1", MPA),
            below.value().as("ε_sl,1", ONE),
            above.pressure().as("p_2", MPA),
            above.value().as("ε_sl,2", ONE)));
  }
}
