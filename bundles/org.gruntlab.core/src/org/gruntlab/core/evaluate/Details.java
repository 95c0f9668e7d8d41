package org.gruntlab.core.evaluate;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.model.LabTest;

/**
 * Keeps the derived tables and plots of only the latest outcomes. They are nine tenths of an
 * outcome's size, and a method is a pure function, so the others are computed again when asked for.
 */
final class Details {
  private static final int MOST_TESTS = 32;
  private static final int MOST_ROWS = 200_000;

  private final SequencedMap<LabTest, Held> latest = new LinkedHashMap<>();

  private int heldRows;

  private final class Held {
    private final LabTest test;
    private final int rows;
    private final Supplier<Outcome> again;
    private volatile Outcome whole;

    Held(LabTest test, int rows, Supplier<Outcome> again) {
      this.test = test;
      this.rows = rows;
      this.again = again;
    }

    <T> List<T> part(Outcome first, Function<Outcome, List<T>> part) {
      int count = part.apply(first).size();
      return new AbstractList<>() {
        @Override
        public T get(int index) {
          return part.apply(outcome()).get(index);
        }

        @Override
        public int size() {
          return count;
        }
      };
    }

    private Outcome outcome() {
      Outcome outcome = whole;
      if (outcome == null) {
        outcome = again.get();
        hold(this, outcome);
      }
      return outcome;
    }
  }

  /** The same outcome, with tables and plots that may be dropped and computed again. */
  Outcome lighten(LabTest test, int rows, Outcome outcome, Supplier<Outcome> again) {
    Held held = new Held(test, rows, again);
    hold(held, outcome);
    return new Outcome(
        outcome.results(),
        held.part(outcome, Outcome::tables),
        held.part(outcome, Outcome::plots),
        outcome.findings(),
        outcome.rules());
  }

  private synchronized void hold(Held held, Outcome outcome) {
    Optional.ofNullable(latest.remove(held.test)).ifPresent(this::release);
    held.whole = outcome;
    latest.put(held.test, held);
    heldRows += held.rows;
    while (latest.size() > MOST_TESTS || latest.size() > 1 && heldRows > MOST_ROWS) {
      release(latest.pollFirstEntry().getValue());
    }
  }

  private void release(Held held) {
    held.whole = null;
    heldRows -= held.rows;
  }
}
