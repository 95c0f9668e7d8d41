package org.gruntlab.method.outcome;

import java.util.List;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;

/**
 * A step of a trace. Declare it beside the arithmetic that it describes.
 *
 * @param clause the clause or formula number, such as {@code 5.1.6.1} or {@code (5.3)}
 * @param symbol of what it gives
 * @param expression the right-hand side, or the construction in words
 */
public record Formula(String clause, Basis basis, String symbol, Text expression) {

  /** One whose expression is the same in both languages. */
  public Formula(String clause, Basis basis, String symbol, String expression) {
    this(clause, basis, symbol, Text.of(expression));
  }

  /** The value that this formula gave from these inputs. */
  public Value gives(double amount, Unit unit, Value... inputs) {
    return gives(amount, unit, List.of(inputs));
  }

  /** The value that this formula gave from these inputs. */
  public Value gives(double amount, Unit unit, List<Value> inputs) {
    return new Value(symbol, unit.of(amount), new Origin.Computed(this, List.copyOf(inputs)));
  }
}
