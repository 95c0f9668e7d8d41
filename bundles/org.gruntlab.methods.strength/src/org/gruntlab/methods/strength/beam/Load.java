package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.ArrayList;
import java.util.List;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;

/** A load, in the units of {@link Effect}. */
sealed interface Load {
  List<Term> terms();

  /** A force, which steps the shear, or a couple, which steps the moment. */
  record Concentrated(Value place, Effect effect, Value size) implements Load {
    @Override
    public List<Term> terms() {
      return List.of(new Term(place, effect, size));
    }
  }

  /** A load that runs in a straight line from one intensity to another. */
  record Distributed(Value from, Value to, Value start, Value end) implements Load {
    @Override
    public List<Term> terms() {
      List<Term> terms =
          new ArrayList<>(
              List.of(new Term(from, Effect.LOAD, start), new Term(to, Effect.LOAD, end, true)));
      if (!isUniform()) {
        String expression =
            "(%s − %s)/(%s − %s)"
                .formatted(end.symbol(), start.symbol(), to.symbol(), from.symbol());
        Value gradient =
            new Formula("4.2", Basis.BEYOND_STANDARD, start.symbol().replace('q', 'k'), expression)
                .gives(
                    rise() / (to.in(METRE) - from.in(METRE)),
                    Effect.GRADIENT.unit(),
                    start,
                    end,
                    from,
                    to);
        terms.add(new Term(from, Effect.GRADIENT, gradient));
        terms.add(new Term(to, Effect.GRADIENT, gradient, true));
      }
      return terms;
    }

    boolean isUniform() {
      return rise() == 0;
    }

    private double rise() {
      return end.in(BeamInputs.KN_PER_M) - start.in(BeamInputs.KN_PER_M);
    }
  }
}
