package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.MM;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Quantity;

/** The numbered demands of 5.2, in the standard's order. */
final class UniaxialRules {
  static final Rule SCOPE = UniaxialInputs.TERMS.rule("5.2.1.1");
  static final Rule STATE = UniaxialInputs.TERMS.rule("5.2.1.3");
  static final Rule SIZE = UniaxialInputs.TERMS.rule("5.2.1.4");
  static final Rule PACE = UniaxialInputs.TERMS.rule("5.2.4.1");
  static final Rule READINGS = UniaxialInputs.TERMS.rule("5.2.4.2");
  static final Rule END = UniaxialInputs.TERMS.rule("5.2.4.3");
  static final Rule MODULUS_LOAD = UniaxialInputs.TERMS.rule("5.2.4.4").when(UniaxialInputs.ROCK);
  static final List<Rule> ALL = List.of(SCOPE, STATE, SIZE, PACE, READINGS, END, MODULUS_LOAD);

  private UniaxialRules() {}

  static boolean isClayey(Sheet sheet) {
    return sheet.find(SoilFields.SOIL).filter(Soil::isClayey).isPresent();
  }

  /** The coarsest gauge that may be used (5.2.4.2), if the soil is known. */
  static Optional<Quantity> resolution(Sheet sheet) {
    return UniaxialInputs.ROCK.holdsFor(sheet)
        ? Optional.of(MM.of(0.001))
        : Optional.of(MM.of(0.01)).filter(step -> isClayey(sheet));
  }
}
