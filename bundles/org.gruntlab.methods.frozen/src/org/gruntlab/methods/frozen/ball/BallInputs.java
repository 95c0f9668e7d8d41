package org.gruntlab.methods.frozen.ball;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.NEWTON;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.frozen.common.FrozenFields;

/** What a ball stamp test takes, and the rules that it follows. */
final class BallInputs {
  static final Terms TERMS = Terms.of(BallInputs.class);

  /** 6.1.4.3. Where a sheet names none, an imprint's own length decides. */
  enum Mode implements Choice {
    EIGHT_HOUR {
      @Override
      public String id() {
        return "8-hour";
      }
    },
    LONG_TERM
  }

  static final ChoiceField<Mode> MODE = TERMS.choice("mode", Mode.class).usual();
  static final NumberField BALL = TERMS.number("ball_diameter", "d_b", MM).positive().usual();
  static final NumberField LOAD = TERMS.number("load", "F", NEWTON).positive();
  static final NumberField TRANSITION = TERMS.pureNumber("K_n", "K_n").between(0.01, 1);
  static final NumberField CLEARANCE = TERMS.number("clearance", "", MM).notNegative();
  static final ChoiceField<YesNo> STABILISED =
      TERMS.yesNo("stabilised").when(MODE.is(Mode.EIGHT_HOUR).negate());

  static final NumberField TIME = TERMS.number("time", "t", MINUTE).notNegative().usual();
  static final NumberField GAUGE = TERMS.number("gauge", "n", MM);
  static final NumberField PENETRATION = TERMS.number("penetration", "S_b", MM).usual();

  static final Table READINGS =
      TERMS.table(
          "readings",
          SpecimenFields.SPECIMEN,
          LOAD,
          TIME,
          GAUGE,
          PENETRATION,
          FrozenFields.TEMPERATURE,
          SpecimenFields.READING_DATE,
          SpecimenFields.CLOCK,
          SpecimenFields.NOTE);

  /** What differs between imprints. An empty cell takes the sheet's field of the same name. */
  static final Table SPECIMENS =
      TERMS.table(
          "specimens",
          SpecimenFields.SPECIMEN,
          MODE,
          LOAD.usual(),
          BALL,
          CLEARANCE.usual(),
          STABILISED);

  static final Rule SCOPE = TERMS.rule("6.1.1.1");
  static final Rule TEMPERATURE = TERMS.rule("6.1.1.2");
  static final Rule SPECIMEN = TERMS.rule("6.1.1.3");
  static final Rule BALL_SIZE = TERMS.rule("6.1.2.1");
  static final Rule PREPARATION = TERMS.rule("6.1.3.2");
  static final Rule LOAD_CHECK = TERMS.rule("6.1.4.2");
  static final Rule SCHEDULE = TERMS.rule("6.1.4.3");
  static final Rule SERIES = TERMS.rule("6.1.4.4");
  static final Rule END = TERMS.rule("6.1.4.5");
  static final Rule SPACING = TERMS.rule("6.1.4.6");

  private BallInputs() {}
}
