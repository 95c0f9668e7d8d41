package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;

/**
 * A grading curve, straight between sieves on a logarithmic scale of size. Nothing is extrapolated.
 */
final class Grading {
  static final String CLAUSE = "25100";
  static final double GRAVEL_MM = 2;
  static final double SILT_MM = 0.05;

  /** The widest step of the usual set of sizes, 0.05 to 0.01 mm. A wider one is not bridged. */
  private static final double WIDEST_STEP = 5;

  private static final Terms TERMS = PhysicalInputs.TERMS;
  private static final Formula UNIFORMITY = new Formula(CLAUSE, Basis.READ, "C_u", "d_60/d_10");

  private final List<Sieve> sieves;
  private final Optional<Row> pan;

  // Each value is made once, so that a trace shows it once.
  private final Map<Double, Share> passingBySize = new HashMap<>();
  private final Map<Double, Share> coarserBySize = new HashMap<>();
  private final Optional<Value> d10;
  private final Optional<Value> d60;
  private final Optional<Value> uniformity;

  Grading(List<Sieve> sieves, Optional<Row> pan) {
    this.sieves = sieves;
    this.pan = pan;
    d10 = sizeAt(10);
    d60 = sizeAt(60);
    uniformity =
        d60.flatMap(
            coarse ->
                d10.map(fine -> UNIFORMITY.gives(coarse.in(MM) / fine.in(MM), ONE, coarse, fine)));
  }

  /** Coarsest first, without the pan. */
  List<Sieve> sieves() {
    return sieves;
  }

  /** The row of what passed the finest sieve. */
  Optional<Row> pan() {
    return pan;
  }

  Optional<Value> d10() {
    return d10;
  }

  Optional<Value> d60() {
    return d60;
  }

  /** Such as {@code A_(>0.5)}. */
  static String symbol(String letter, String relation, double millimetres) {
    return letter + "_(" + relation + Rounding.upTo(6).text(millimetres).english() + ")";
  }

  /** The share finer than a size. */
  Share passing(double millimetres) {
    return passingBySize.computeIfAbsent(millimetres, this::findPassing);
  }

  private Share findPassing(double millimetres) {
    Optional<Sieve> above = above(millimetres);
    Optional<Sieve> below = below(millimetres);
    if (above.isPresent() && above.equals(below)) {
      return Share.of(above.get().passing());
    }
    String symbol = symbol("P", "", millimetres);
    if (isInterpolated(millimetres)) {
      Sieve coarse = above.orElseThrow();
      Sieve fine = below.orElseThrow();
      return Share.of(
          onCurve(symbol)
              .gives(
                  chord(coarse, fine).at(Math.log(millimetres)),
                  PERCENT,
                  coarse.passing(),
                  fine.passing()));
    }
    Formula bound = new Formula(CLAUSE, Basis.RULING, symbol, TERMS.text("formula.bound"));
    return new Share(
        below.map(Sieve::passing).orElseGet(() -> bound.gives(0, PERCENT)),
        above.map(Sieve::passing).orElseGet(() -> bound.gives(100, PERCENT)));
  }

  /** Whether a size lies between two sieves that are close enough to be joined. */
  boolean isInterpolated(double millimetres) {
    Optional<Sieve> below = below(millimetres);
    return above(millimetres)
        .filter(
            coarse -> below.filter(fine -> fine != coarse && areClose(coarse, fine)).isPresent())
        .isPresent();
  }

  /** The share coarser than a size. */
  Share coarser(double millimetres) {
    return coarserBySize.computeIfAbsent(millimetres, this::findCoarser);
  }

  private Share findCoarser(double millimetres) {
    Share passing = passing(millimetres);
    Formula formula = new Formula(CLAUSE, Basis.READ, symbol("A", ">", millimetres), "100 % − P");
    UnaryOperator<Value> rest = finer -> formula.gives(100 - finer.in(PERCENT), PERCENT, finer);
    return passing
        .exact()
        .map(rest)
        .map(Share::of)
        .orElseGet(() -> new Share(rest.apply(passing.most()), rest.apply(passing.least())));
  }

  /** The share from 2 to 0.05 mm. */
  Share sand() {
    Share upper = passing(GRAVEL_MM);
    Share lower = passing(SILT_MM);
    Formula formula = new Formula(CLAUSE, Basis.READ, "A_(2–0.05)", "P_(2) − P_(0.05)");
    BinaryOperator<Value> between =
        (coarse, fine) ->
            formula.gives(
                Math.max(0, coarse.in(PERCENT) - fine.in(PERCENT)), PERCENT, coarse, fine);
    return new Share(
        between.apply(upper.least(), lower.most()), between.apply(upper.most(), lower.least()));
  }

  /** The least size that this share passes, if the curve shows it. */
  private Optional<Value> sizeAt(int percent) {
    Formula formula = onCurve("d_" + percent);
    Sieve fine = sieves.getLast();
    for (Sieve sieve : sieves.reversed()) {
      if (Limits.within(sieve.percentPassing(), percent, percent)) {
        return Optional.of(formula.gives(sieve.millimetres(), MM, sieve.passing()));
      }
      if (sieve.percentPassing() > percent) {
        if (sieve == fine || !areClose(sieve, fine)) {
          return Optional.empty();
        }
        Line chord = chord(sieve, fine);
        return Optional.of(
            formula.gives(
                Math.exp((percent - chord.intercept()) / chord.slope()),
                MM,
                sieve.passing(),
                fine.passing()));
      }
      fine = sieve;
    }
    return Optional.empty();
  }

  Optional<Value> uniformity() {
    return uniformity;
  }

  /** Where over 10 % passes the finest sieve, d10 is below that size, and C_u above this value. */
  Optional<Value> leastUniformity() {
    Sieve finest = sieves.getLast();
    return d60.filter(size -> finest.percentPassing() > 10)
        .map(
            size ->
                new Formula(CLAUSE, Basis.RULING, "min C_u", "d_60/d")
                    .gives(size.in(MM) / finest.millimetres(), ONE, size, finest.size()));
  }

  private Optional<Sieve> above(double millimetres) {
    return sieves.reversed().stream()
        .filter(sieve -> Limits.atLeast(sieve.millimetres(), millimetres))
        .findFirst();
  }

  private Optional<Sieve> below(double millimetres) {
    return sieves.stream()
        .filter(sieve -> Limits.atMost(sieve.millimetres(), millimetres))
        .findFirst();
  }

  private static boolean areClose(Sieve coarse, Sieve fine) {
    return Limits.atMost(coarse.millimetres(), WIDEST_STEP * fine.millimetres());
  }

  private static Line chord(Sieve coarse, Sieve fine) {
    return Line.through(
        Math.log(fine.millimetres()),
        fine.percentPassing(),
        Math.log(coarse.millimetres()),
        coarse.percentPassing());
  }

  private static Formula onCurve(String symbol) {
    return new Formula(CLAUSE, Basis.RULING, symbol, TERMS.text("formula.on-curve"));
  }
}
