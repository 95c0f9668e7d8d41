package org.gruntlab.methods.frozen.adfreeze;

import java.util.List;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.frozen.common.Cold;
import org.gruntlab.methods.frozen.common.FrozenChecks;
import org.gruntlab.methods.soil.shear.ShearRules;

/** The numbered demands of 6.2, in the standard's order. */
final class BondRules {
  private static final Terms TERMS = BondInputs.TERMS;

  static final Rule SCOPE = TERMS.rule("6.2.1.1");
  static final Rule THREE_STRESSES = TERMS.rule("5.1.1.3").when(BondRules::hasSeveralSpecimens);
  static final Rule SIZE = TERMS.rule("6.2.1.4");
  static final Rule MATERIAL_SIZE =
      TERMS.rule("6.2.1.5").when(BondInputs.MATERIAL.usage().applies());
  static final Rule CAPACITY = TERMS.rule("6.2.2.2");
  static final Rule GAP = TERMS.rule("6.2.3.3");
  static final Rule PRESSURE = TERMS.rule("6.2.4.2");
  static final Rule SCHEDULE = TERMS.rule("6.2.4.5");
  static final Rule HOLD = TERMS.rule("6.2.4.6");
  static final Rule END = TERMS.rule("6.2.4.7");
  static final Rule FINAL_WATER_CONTENT = TERMS.rule("6.2.4.8");
  static final Rule QUICK = TERMS.rule("6.2.4.9");
  static final Rule PREPARATION = TERMS.rule("Р.2");

  static final List<Rule> ALL =
      List.of(
          FrozenChecks.DESCRIPTION,
          Cold.RULE,
          THREE_STRESSES,
          ShearRules.LINE.when(BondRules::hasSeveralSpecimens),
          SCOPE,
          SIZE,
          MATERIAL_SIZE,
          CAPACITY,
          GAP,
          PRESSURE,
          SCHEDULE,
          HOLD,
          END,
          FINAL_WATER_CONTENT,
          QUICK,
          PREPARATION);

  private BondRules() {}

  /** The rules on φ and c mean nothing for a lone specimen. */
  private static boolean hasSeveralSpecimens(Sheet sheet) {
    return sheet.groups(BondInputs.READINGS, SpecimenFields.SPECIMEN).size() > 1;
  }
}
