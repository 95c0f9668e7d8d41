package org.gruntlab.methods.frozen.thaw;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.specimen.Structure;
import org.gruntlab.methods.frozen.common.FrozenColumns;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.soil.shear.QuickShear;

/** What a shear test of thawing soil takes beyond a quick shear, and the rules that it follows. */
final class ThawInputs {
  static final Terms TERMS = Terms.of(ThawInputs.class);

  static final NumberField CAP_TEMPERATURE =
      TERMS.number("cap_temperature", "", CELSIUS).between(0, 200).usual();
  static final NumberField PLANE_HEIGHT = TERMS.number("plane_height", "", MM);
  static final NumberField FRONT_DEPTH = TERMS.number("front_depth", "", MM).usual();
  static final NumberField STORAGE_TIME =
      TERMS
          .number("storage_time", "", DAY)
          .notNegative()
          .when(SpecimenFields.STRUCTURE.is(Structure.UNDISTURBED).negate());
  static final NumberField LOADING_STEPS = TERMS.pureNumber("loading_steps", "").between(1, 100);
  static final NumberField TIME_SINCE_LOADING =
      TERMS.number("time_since_loading", "", MINUTE).notNegative();

  static final Table READINGS =
      QuickShear.readings(FrozenFields.TEMPERATURE, FrozenColumns.CONTROL_READING);
  static final Table SPECIMENS =
      QuickShear.specimens(
          CAP_TEMPERATURE, PLANE_HEIGHT, FRONT_DEPTH, STORAGE_TIME, TIME_SINCE_LOADING);

  static final Rule SCOPE = TERMS.rule("6.5.1.1");
  static final Rule PLANE_AND_STRESSES = TERMS.rule("6.5.1.3");
  static final Rule SIZE = TERMS.rule("6.5.1.6");
  static final Rule DESCRIPTION = TERMS.rule("6.5.3.2");
  static final Rule STORAGE = TERMS.rule("6.5.3.6").when(STORAGE_TIME.usage().applies());
  static final Rule CAP = TERMS.rule("6.5.3.8");
  static final Rule PRESSURE = TERMS.rule("6.5.4.1");
  static final Rule FRONT = TERMS.rule("6.5.4.2");
  static final Rule PACE = TERMS.rule("6.5.4.3");
  static final Rule END = TERMS.rule("6.5.4.4");
  static final Rule FINAL_WATER_CONTENT = TERMS.rule("6.5.4.5");

  private ThawInputs() {}
}
