package org.gruntlab.methods.frozen.common;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;
import static org.gruntlab.method.unit.Units.SECOND;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.methods.soil.compression.CompressionFields;

/** What is known of a frozen soil and of its handling before the test. */
public final class FrozenFields {
  static final Terms TERMS = Terms.of(FrozenFields.class);

  /** How firmly the ice binds the soil. */
  public enum State implements Choice {
    PLASTIC_FROZEN,
    HARD_FROZEN,
    LOOSE_FROZEN
  }

  /** A column, and a field of the sheet that stands in for it. */
  public static final NumberField TEMPERATURE = CompressionFields.TEMPERATURE;

  public static final NumberField FREEZING_POINT =
      TERMS.number("freezing_point", "T_bf", CELSIUS).between(-30, 0).usual();
  public static final ChoiceField<State> STATE = TERMS.choice("frozen_state", State.class);
  public static final ChoiceField<YesNo> SALINE = TERMS.yesNo("saline");
  public static final NumberField SALINITY =
      TERMS.number("salinity", "D_sal", PERCENT).between(0, 100);
  public static final NumberField ORGANIC_CONTENT =
      TERMS.number("organic_content", "I_r", PERCENT).between(0, 100);
  public static final NumberField TOTAL_WATER_CONTENT =
      TERMS.number("total_water_content", "w_tot", PERCENT).notNegative();
  public static final NumberField PORE_FILLING =
      TERMS.number("pore_filling", "S_r", ONE).between(0, 1.1);
  public static final NumberField ICE_CONTENT =
      TERMS.number("ice_content", "i_i", ONE).between(0, 1).usual();
  public static final NumberField ICE_LENS = TERMS.number("ice_lens", "", MM).notNegative();
  public static final TextField TEXTURE = TERMS.words("cryogenic_texture");

  public static final NumberField OVERBURDEN = TERMS.number("overburden", "σ_zg", MPA).positive();
  public static final NumberField REST_TIME = TERMS.number("rest_time", "", HOUR).notNegative();
  public static final NumberField PRELOAD = TERMS.number("preload", "", MPA).notNegative();
  public static final NumberField PRELOAD_TIME =
      TERMS.number("preload_time", "", SECOND).notNegative();

  public static final Declaration.Section SECTION =
      TERMS.section(
          "frozen",
          TEMPERATURE.usual(),
          FREEZING_POINT,
          STATE,
          SALINE,
          SALINITY,
          ORGANIC_CONTENT,
          TOTAL_WATER_CONTENT,
          PORE_FILLING,
          ICE_CONTENT,
          ICE_LENS,
          TEXTURE);

  private FrozenFields() {}
}
