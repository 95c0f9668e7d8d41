package org.gruntlab.methods.loess.sounding;

import java.util.List;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;

/** The numbered demands on a sounding. */
final class SoundingRules {
  private static final Terms TERMS = SoundingInputs.TERMS;

  static final Rule SPACING = TERMS.rule("1.2").when(SoundingInputs.SURVEY);
  static final Rule PIT = TERMS.rule("1.3");
  static final Rule TEN_PUSHES = TERMS.rule("1.5");
  static final Rule CONTROL = TERMS.rule("1.7").when(SoundingInputs.SURVEY);
  static final Rule PUSH = TERMS.rule("2.3");
  static final Rule POND = TERMS.rule("2.4");
  static final Rule SOAKING = TERMS.rule("2.5");
  static final Rule DELAY = TERMS.rule("2.6");
  static final Rule RATE = TERMS.rule("2.7");
  static final Rule CONE = TERMS.rule("2.8");
  static final Rule MOISTURE = TERMS.rule("2.9");
  static final Rule CALIBRATED_RANGE = TERMS.rule("3.3").when(SoundingInputs.SURVEY);
  static final Rule DYNAMOMETER = TERMS.rule("App.1");

  static final List<Rule> ALL =
      List.of(
          SPACING,
          PIT,
          TEN_PUSHES,
          CONTROL,
          PUSH,
          POND,
          SOAKING,
          DELAY,
          RATE,
          CONE,
          MOISTURE,
          CALIBRATED_RANGE,
          DYNAMOMETER);

  private SoundingRules() {}
}
