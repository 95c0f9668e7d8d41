package org.gruntlab.methods.physical;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/**
 * A table of classes by one value, lowest first. The value is compared as it is printed, so that a
 * name never contradicts the figures beside it.
 *
 * @param basis of the classes that are added next
 */
record ClassTable(String clause, Unit unit, Rounding rounding, Basis basis, List<Band> bands) {

  /**
   * One class.
   *
   * @param closed whether its upper edge belongs to it
   */
  record Band(String word, Basis basis, double edge, boolean closed) {
    boolean holds(double amount) {
      return closed ? amount <= edge : amount < edge;
    }
  }

  static ClassTable of(String clause, Unit unit, Rounding rounding) {
    return new ClassTable(clause, unit, rounding, Basis.READ, List.of());
  }

  static ClassTable of(String clause, Output.Numeric result) {
    return of(clause, result.unit(), result.rounding());
  }

  ClassTable resting(Basis other) {
    return new ClassTable(clause, unit, rounding, other, bands);
  }

  ClassTable below(double edge, String word) {
    return with(new Band(word, basis, edge, false));
  }

  ClassTable upTo(double edge, String word) {
    return with(new Band(word, basis, edge, true));
  }

  ClassTable otherwise(String word) {
    return upTo(Double.POSITIVE_INFINITY, word);
  }

  Word classify(Value value) {
    return word(value, List.of(value));
  }

  /** Nothing if the bounds of the share fall in different classes. */
  Optional<Word> classify(Share share) {
    return index(share.least(), rounding) == index(share.most(), rounding)
        ? Optional.of(word(share.least(), share.values()))
        : Optional.empty();
  }

  private Word word(Value value, List<Value> shown) {
    int index = index(value, rounding);
    Band band = bands.get(index);
    return new Word(
        band.word(),
        new Ground(clause, band.basis(), condition(index, value.symbol()), shown),
        index != index(value, Rounding.decimals(10)));
  }

  private int index(Value value, Rounding precision) {
    double amount = precision.round(value.in(unit)).doubleValue();
    return (int) bands.stream().takeWhile(band -> !band.holds(amount)).count();
  }

  /** Such as {@code 0.25 < I_L ≤ 0.5}. */
  private Text condition(int index, String symbol) {
    Text condition = Text.of(symbol);
    Band band = bands.get(index);
    if (index == bands.size() - 1) {
      Band lower = bands.get(index - 1);
      return condition.plus(lower.closed() ? " > " : " ≥ ", unit.of(lower.edge()));
    }
    if (index > 0) {
      Band lower = bands.get(index - 1);
      condition = unit.of(lower.edge()).text().plus(lower.closed() ? " < " : " ≤ ", condition);
    }
    return condition.plus(band.closed() ? " ≤ " : " < ", unit.of(band.edge()));
  }

  private ClassTable with(Band band) {
    return new ClassTable(
        clause, unit, rounding, basis, Stream.concat(bands.stream(), Stream.of(band)).toList());
  }
}
