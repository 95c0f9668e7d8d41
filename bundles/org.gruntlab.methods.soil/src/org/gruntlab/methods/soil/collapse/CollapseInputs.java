package org.gruntlab.methods.soil.collapse;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.compression.CompressionFields;

/** What a collapse test takes, and the rules that it is held to. */
final class CollapseInputs {
  static final Terms TERMS = Terms.of(CollapseInputs.class);

  /** One specimen soaked under load, or a natural and a pre-soaked twin. */
  enum Scheme implements Choice {
    ONE_CURVE,
    TWO_CURVES
  }

  /** Whether a specimen has been given water yet. */
  enum State implements Choice {
    NATURAL,
    SOAKED
  }

  static final ChoiceField<Scheme> SCHEME = TERMS.choice("scheme", Scheme.class).usual();
  static final Condition TWINS = SCHEME.is(Scheme.ONE_CURVE).negate();

  static final NumberField OVERBURDEN_PRESSURE =
      TERMS.number("overburden_pressure", "p_g", MPA).positive().usual();
  static final NumberField OVERBURDEN_HEIGHT =
      TERMS.number("overburden_height", "h_0", MM).positive();
  static final NumberField DESIGN_PRESSURE =
      TERMS.number("design_pressure", "p", MPA).positive().when(TWINS);
  static final NumberField CHOSEN_ONSET =
      TERMS.number("p_sl_at", "p_sl", MPA).positive().when(TWINS);

  static final ChoiceField<State> STATE = TERMS.choice("state", State.class).usual();
  static final NumberField NATURAL_SETTLEMENT = TERMS.number("settlement_natural", "Δh_e", MM);
  static final NumberField SOAKED_SETTLEMENT = TERMS.number("settlement_soaked", "Δh_sat", MM);

  static final Table READINGS =
      CompressionFields.readings(
          List.of(SpecimenFields.SPECIMEN, STATE),
          List.of(CompressionFields.STRAIN, NATURAL_SETTLEMENT, SOAKED_SETTLEMENT));
  static final Table SPECIMENS =
      TERMS
          .table(
              "specimens",
              SpecimenFields.SPECIMEN,
              SpecimenFields.HEIGHT,
              SoilFields.WATER_CONTENT.usual(),
              SoilFields.DENSITY,
              SoilFields.DRY_DENSITY.usual())
          .when(TWINS);

  static final Rule ALIKE = TERMS.rule("R1").when(TWINS);
  static final Rule STABLE = TERMS.rule("R2");

  private CollapseInputs() {}
}
