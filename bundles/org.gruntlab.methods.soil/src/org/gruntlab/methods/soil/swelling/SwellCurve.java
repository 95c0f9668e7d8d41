package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;

/** The final swell against the pressure, in rising order. Twins under one pressure are averaged. */
record SwellCurve(List<Level> levels) {
  private static final Formula MEAN =
      new Formula("5.6.5.1", Basis.RULING, "ε_sw", SwellingInputs.TERMS.text("formula.mean"));

  /** A rig holds its pressure within this share. */
  private static final double WOBBLE = 0.02;

  /** One point of the curve. */
  record Level(Value pressure, Value strain, Address place) {}

  static SwellCurve of(List<Swell> swells) {
    List<Swell> loaded =
        swells.stream()
            .filter(swell -> !swell.isFree())
            .sorted(Comparator.comparingDouble(SwellCurve::megapascals))
            .toList();
    List<Level> levels = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= loaded.size(); i++) {
      if (i == loaded.size()
          || !isSamePressure(megapascals(loaded.get(i)), megapascals(loaded.get(first)))) {
        levels.add(
            new Level(
                loaded.get(first).pressure().orElseThrow(),
                meanStrain(loaded.subList(first, i)),
                loaded.get(first).place()));
        first = i;
      }
    }
    return new SwellCurve(List.copyOf(levels));
  }

  static boolean isSamePressure(double one, double other) {
    return Limits.near(one, other, WOBBLE);
  }

  static Value meanStrain(List<Swell> twins) {
    List<Value> strains = twins.stream().map(Swell::strain).toList();
    return strains.size() == 1
        ? strains.getFirst()
        : MEAN.gives(
            strains.stream().mapToDouble(strain -> strain.in(ONE)).average().orElseThrow(),
            ONE,
            strains);
  }

  /** The straight line through a level and the one before it. */
  Line chord(int index) {
    Level low = levels.get(index - 1);
    Level high = levels.get(index);
    return Line.through(
        low.pressure().in(MPA),
        low.strain().in(ONE),
        high.pressure().in(MPA),
        high.strain().in(ONE));
  }

  /** The ends of that line, for a trace. */
  List<Value> ends(int index) {
    Level low = levels.get(index - 1);
    Level high = levels.get(index);
    return List.of(
        low.pressure().as("p_1", MPA),
        low.strain().as("ε_1", ONE),
        high.pressure().as("p_2", MPA),
        high.strain().as("ε_2", ONE));
  }

  private static double megapascals(Swell swell) {
    return swell.pressure().orElseThrow().in(MPA);
  }
}
