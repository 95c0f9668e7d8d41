package org.gruntlab.methods.soil.collapse;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.common.Runs;
import org.gruntlab.methods.soil.compression.LoadStep;

/** A quantity against a rising pressure, straight between its steps and unknown beyond them. */
record Curve(List<Node> nodes) {
  private static final Terms TERMS = CollapseInputs.TERMS;

  /** The value at one pressure, and the row that it came from. */
  record Node(Value pressure, Value value, Row row) {
    double megapascals() {
      return pressure.in(MPA);
    }
  }

  /** The steps up to the first drop of pressure. Of several under one pressure the last counts. */
  static Curve of(List<LoadStep> steps, Function<LoadStep, Value> value) {
    List<Node> nodes = new ArrayList<>();
    for (LoadStep step : rising(steps)) {
      if (!nodes.isEmpty() && step.pressure().atMost(nodes.getLast().pressure())) {
        nodes.removeLast();
      }
      nodes.add(new Node(step.pressure(), value.apply(step), step.last().row()));
    }
    return new Curve(nodes);
  }

  static List<LoadStep> rising(List<LoadStep> steps) {
    int end = Math.min(1, steps.size());
    while (end < steps.size() && steps.get(end).pressure().atLeast(steps.get(end - 1).pressure())) {
      end++;
    }
    return steps.subList(0, end);
  }

  /** A node for each pressure that either curve has, from the least. */
  static List<Node> merged(Curve one, Curve other) {
    List<Node> all =
        Stream.concat(one.nodes.stream(), other.nodes.stream())
            .sorted(Comparator.comparingDouble(Node::megapascals))
            .toList();
    return Runs.ofEqual(all, Node::megapascals).stream().map(List::getFirst).toList();
  }

  Optional<Value> at(Value pressure) {
    int index = firstReaching(pressure);
    if (index == nodes.size()) {
      return Optional.empty();
    }
    Node above = nodes.get(index);
    if (pressure.atLeast(above.pressure())) {
      return Optional.of(above.value());
    }
    return index == 0
        ? Optional.empty()
        : Optional.of(between(nodes.get(index - 1), above, pressure));
  }

  /** The value at a pressure that a field names; refused beyond the curve. */
  Value require(Value pressure, NumberField field) {
    return at(pressure)
        .orElseThrow(
            () ->
                new Refusal(
                    "",
                    TERMS.text("off-the-curve", field, pressure, lowest(), highest()),
                    Address.of(field)));
  }

  /** The same curve begun at no load, where a settlement or a collapse is nil. */
  Curve fromOrigin() {
    Node first = nodes.getFirst();
    Text start = TERMS.text("formula.start");
    Node origin =
        new Node(
            new Formula("", Basis.RULING, "p", start).gives(0, MPA),
            new Formula("", Basis.RULING, first.value().symbol(), start)
                .gives(0, first.value().quantity().unit()),
            first.row());
    return new Curve(Stream.concat(Stream.of(origin), nodes.stream()).toList());
  }

  private Value lowest() {
    return nodes.getFirst().pressure();
  }

  Value highest() {
    return nodes.getLast().pressure();
  }

  private int firstReaching(Value pressure) {
    int found =
        Collections.binarySearch(
            nodes,
            new Node(pressure, pressure, nodes.getFirst().row()),
            (one, other) ->
                one.pressure().within(other.pressure(), other.pressure())
                    ? 0
                    : Double.compare(one.megapascals(), other.megapascals()));
    return found >= 0 ? found : -found - 1;
  }

  private static Value between(Node below, Node above, Value pressure) {
    Unit unit = above.value().quantity().unit();
    double amount =
        Line.through(
                below.megapascals(),
                below.value().in(unit),
                above.megapascals(),
                above.value().in(unit))
            .at(pressure.in(MPA));
    return new Formula("", Basis.RULING, above.value().symbol(), TERMS.text("formula.between"))
        .gives(
            amount,
            unit,
            pressure,
            below.pressure().as("p_1", MPA),
            below.value(),
            above.pressure().as("p_2", MPA),
            above.value());
  }
}
