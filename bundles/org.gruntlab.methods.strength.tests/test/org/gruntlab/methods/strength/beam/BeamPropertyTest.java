package org.gruntlab.methods.strength.beam;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random beams against statics and Mohr's integral, both done here by plain summation. */
class BeamPropertyTest {
  private static final double STIFFNESS = 2000;

  /** Everything acts at a whole number of quarter metres. */
  private static final double STEP = 0.25;

  private static final double GAUSS = Math.sqrt(0.6);

  /** A force and a clockwise couple at one place. */
  private record Action(double x, double force, double couple) {}

  private record Strip(double from, double to, double start, double end) {
    double at(double x) {
      return start + (end - start) * (x - from) / (to - from);
    }
  }

  private record Rest(String kind, double x, double spring, double settlement) {}

  /** A random beam that is no mechanism. */
  private static final class Sample {
    private final List<Rest> rests = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();
    private final List<Strip> strips = new ArrayList<>();
    private final List<Double> hinges = new ArrayList<>();
    private final double length;
    private final double at;

    Sample(Random random, boolean hinged) {
      int steps = random.nextInt(12, 49);
      length = steps * STEP;
      at = random.nextDouble(length);
      List<Double> places =
          new ArrayList<>(IntStream.rangeClosed(0, steps).mapToObj(step -> step * STEP).toList());
      Collections.shuffle(places, random);
      List<String> kinds = List.of("pin", "roller", "clamp", "spring", "guide");
      int count = random.nextInt(2, 7);
      for (int i = 0; i < count; i++) {
        // The first two hold the beam; with a hinge between them, each holds its own part.
        String kind = hinged && i < 2 ? "clamp" : kinds.get(random.nextInt(i < 2 ? 4 : 5));
        rests.add(
            new Rest(
                kind,
                places.get(i),
                kind.equals("spring") ? random.nextInt(100, 9000) : 0,
                !kind.equals("guide") && random.nextInt(4) == 0 ? random.nextInt(1, 6) : 0));
      }
      if (hinged) {
        hinges.add(Math.min(places.get(0), places.get(1)) + STEP / 2);
      }
      addLoads(random, steps);
    }

    private void addLoads(Random random, int steps) {
      for (int i = random.nextInt(1, 4); i > 0; i--) {
        actions.add(
            new Action(
                STEP * random.nextInt(steps + 1),
                random.nextInt(-30, 10),
                random.nextInt(-20, 20)));
        int from = random.nextInt(steps);
        int start = random.nextInt(-20, 10);
        strips.add(
            new Strip(
                STEP * from,
                STEP * random.nextInt(from + 1, steps + 1),
                start,
                random.nextBoolean() ? start : random.nextInt(-20, 10)));
      }
    }

    String tables() {
      return table(
              "supports",
              rests,
              rest ->
                  rest.kind()
                      + ","
                      + rest.x()
                      + ","
                      + (rest.spring() > 0 ? rest.spring() : "")
                      + ","
                      + (rest.settlement() > 0 ? rest.settlement() : ""))
          + table("forces", actions, action -> action.x() + "," + action.force())
          + table("couples", actions, action -> action.x() + "," + action.couple())
          + table(
              "distributed",
              strips,
              strip -> strip.from() + "," + strip.to() + "," + strip.start() + "," + strip.end())
          + table("hinges", hinges, Object::toString);
    }

    /** The moment of all that acts left of x. */
    double moment(double x) {
      return actions.stream()
              .filter(action -> action.x() < x)
              .mapToDouble(action -> action.force() * (x - action.x()) + action.couple())
              .sum()
          + strips.stream()
              .filter(strip -> strip.from() < x)
              .mapToDouble(
                  strip -> gauss(strip.from(), Math.min(x, strip.to()), s -> strip.at(s) * (x - s)))
              .sum();
    }

    private static <T> String table(String name, List<T> rows, Function<T, String> cells) {
      return rows.isEmpty()
          ? ""
          : rows.stream().map(cells).collect(Collectors.joining(";", name + ":", " "));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void randomBeamsAreInEquilibriumAndAgreeWithMohr(boolean hinged) {
    Random random = new Random(hinged ? 43 : 42);
    for (int run = 0; run < 60; run++) {
      Sample sample = new Sample(random, hinged);
      assertAll(
          sample.length + " m, K at " + sample.at + ": " + sample.tables(), () -> check(sample));
    }
  }

  private static void check(Sample sample) {
    Checked test =
        BeamTest.beam(sample.length, sample.at, sample.tables())
            .assertNoFinding(Severity.WARNING)
            .assertKept("4.3.1");
    for (int i = 0; i < sample.rests.size(); i++) {
      DerivedTable.Line reaction = test.outcome().table("reactions").orElseThrow().lines().get(i);
      sample.actions.add(
          new Action(sample.rests.get(i).x(), figure(reaction, "R"), figure(reaction, "C")));
      checkSupport(test, sample.rests.get(i), figure(reaction, "R"));
    }
    double greatest = test.value("M_max", "kN*m");
    // No moment about two points means no force either.
    Stream.concat(Stream.of(sample.length + 1, sample.length + 9), sample.hinges.stream())
        .forEach(x -> assertEquals(0, sample.moment(x), 1e-7 * greatest));
    double sampled =
        IntStream.rangeClosed(0, (int) (sample.length * 32))
            .mapToDouble(step -> step / 32.0)
            .flatMap(x -> DoubleStream.of(x - 1e-9, x + 1e-9))
            .map(x -> Math.abs(sample.moment(x)))
            .max()
            .orElseThrow();
    // Between two samples the moment rises by at most q·s²/8.
    assertTrue(
        sampled - 1e-4 < greatest && greatest < sampled + 60.0 / 32 / 32 / 8,
        sampled + " against " + greatest);
    if (sample.hinges.isEmpty()) {
      checkMohr(test, sample);
    }
  }

  private static void checkSupport(Checked test, Rest rest, double force) {
    DerivedTable.Line station = station(test, rest.x());
    if (!rest.kind().equals("guide")) {
      assertEquals(
          -rest.settlement() - (rest.spring() > 0 ? 1000 * force / rest.spring() : 0),
          figure(station, "v"),
          1e-5);
    }
    if (rest.kind().equals("guide") || rest.kind().equals("clamp")) {
      assertEquals(0, figure(station, "theta"), 1e-8);
    }
  }

  /** On the release that rests on both ends, the integral gives the deflection from the chord. */
  private static void checkMohr(Checked test, Sample sample) {
    double length = sample.length;
    for (double x : test.column("stations", "x")) {
      DoubleUnaryOperator unit = s -> -Math.min(s, x) * (length - Math.max(s, x)) / length;
      double[] breaks =
          DoubleStream.concat(
                  DoubleStream.of(x), DoubleStream.iterate(0, s -> s <= length, s -> s + STEP))
              .sorted()
              .toArray();
      double integral =
          IntStream.range(1, breaks.length)
              .mapToDouble(
                  i ->
                      gauss(
                          breaks[i - 1], breaks[i], s -> sample.moment(s) * unit.applyAsDouble(s)))
              .sum();
      double chord =
          figure(station(test, 0), "v") * (1 - x / length)
              + figure(station(test, length), "v") * x / length;
      assertEquals(
          chord + 1000 * integral / STIFFNESS,
          figure(station(test, x), "v"),
          1e-6 * test.value("v_max", "mm"));
    }
  }

  /** Exact up to the fifth degree. */
  private static double gauss(double from, double to, DoubleUnaryOperator f) {
    double middle = (from + to) / 2;
    double half = (to - from) / 2;
    return half
        * (5 * f.applyAsDouble(middle - GAUSS * half)
            + 8 * f.applyAsDouble(middle)
            + 5 * f.applyAsDouble(middle + GAUSS * half))
        / 9;
  }

  private static DerivedTable.Line station(Checked test, double x) {
    return test.outcome().table("stations").orElseThrow().lines().stream()
        .filter(line -> figure(line, "x") == x)
        .findFirst()
        .orElseThrow();
  }

  private static double figure(DerivedTable.Line line, String column) {
    return line.get(column).map(entry -> ((DerivedTable.Figure) entry).amount()).orElse(0.0);
  }
}
