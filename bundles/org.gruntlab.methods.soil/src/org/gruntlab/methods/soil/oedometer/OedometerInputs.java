package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.PER_MPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.compression.CompressionFields;

/** What an oedometer test takes, besides what it shares with other methods. */
final class OedometerInputs {
  static final Terms TERMS = Terms.of(OedometerInputs.class);

  static final ChoiceField<YesNo> SATURATED = TERMS.yesNo("saturated").usual();
  static final ChoiceField<YesNo> STRUCTURAL =
      TERMS.yesNo("structural_strength").when(SoilFields.SOIL.is(Soil.SAND).negate());
  static final NumberField MOISTENING = TERMS.pureNumber("moistening", "K_w").positive();

  static final NumberField RELOAD_FROM = TERMS.number("reload_from", "p_1", MPA).notNegative();
  static final NumberField RELOAD_TO = TERMS.number("reload_to", "p_2", MPA).positive();
  static final NumberField VIRGIN_FROM = pressure("virgin_from");
  static final NumberField VIRGIN_TO = pressure("virgin_to");
  static final NumberField BEND_AT = pressure("bend_at");
  static final NumberField ELASTIC_TO = pressure("elastic_to");
  static final NumberField UNLOADING_TO = pressure("unloading_to");

  /** What another laboratory reported for the step. */
  static final NumberField LAB_M_V = TERMS.number("lab_m_v", "m_v", PER_MPA);

  static final NumberField LAB_CV_ROOT =
      TERMS.number("lab_cv_root_time", "c_v", Unit.of("m2/year"));
  static final NumberField LAB_CV_LOG = TERMS.number("lab_cv_log_time", "c_v", Unit.of("m2/year"));
  static final NumberField LAB_C_ALPHA = TERMS.pureNumber("lab_c_alpha", "c_α");

  static final Table READINGS =
      CompressionFields.readings(
          List.of(),
          List.of(
              CompressionFields.STRAIN,
              CompressionFields.START_VOID_RATIO,
              CompressionFields.VOID_RATIO,
              LAB_M_V,
              LAB_CV_ROOT,
              LAB_CV_LOG,
              LAB_C_ALPHA));

  private OedometerInputs() {}

  /** An override, whose use is put on record. */
  static Optional<Value> override(Sheet sheet, NumberField field, OutcomeBuilder out) {
    Optional<Value> given = sheet.find(field);
    given.ifPresent(
        value ->
            out.add(
                Finding.info("", TERMS.text("overridden", field.caption(), value))
                    .at(Address.of(field))));
    return given;
  }

  private static NumberField pressure(String key) {
    return TERMS.number(key, "p", MPA).positive();
  }
}
