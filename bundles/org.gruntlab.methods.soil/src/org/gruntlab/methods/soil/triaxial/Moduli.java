package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.Optional;
import java.util.function.Function;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;

/** All the deformation characteristics that one drained curve gives. */
record Moduli(Failure failure, Optional<Stiffness> stiffness, Optional<Value> secant) {
  static final Output.Numeric PRESSURE =
      TriaxialInputs.TERMS.output("modulus_pressure", "σ′_3", MPA, Rounding.decimals(3));

  /** See {@link ModulusRange#of}. */
  static Moduli of(Failure failure, boolean reference, OutcomeBuilder out) {
    failure.effectiveCell();
    Optional<Stiffness> stiffness =
        out.attemptTo(
                () ->
                    ModulusRange.of(failure, reference, out)
                        .map(range -> Stiffness.fit(failure.compression(), range, out)))
            .flatMap(Function.identity());
    return new Moduli(failure, stiffness, SecantModulus.of(failure, out));
  }

  /** The pressure to which the moduli belong. */
  Value pressure() {
    return failure.compression().first().pressures().effective().orElseThrow();
  }

  void report(OutcomeBuilder out) {
    stiffness.ifPresent(found -> found.report(out));
    secant.ifPresent(value -> out.result(SecantModulus.RESULT, value));
    if (stiffness.isPresent() || secant.isPresent()) {
      out.result(PRESSURE, pressure());
    }
  }
}
