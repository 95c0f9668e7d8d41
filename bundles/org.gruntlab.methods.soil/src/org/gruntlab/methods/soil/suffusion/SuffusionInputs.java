package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.LITRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.compression.CompressionFields;

/** What a suffusion test takes. */
final class SuffusionInputs {
  static final Terms TERMS = Terms.of(SuffusionInputs.class);

  /** 5.5.4.1. */
  enum Scheme implements Choice {
    ONE_CURVE,
    THREE_CURVES
  }

  /** In the order that a specimen passes through them. */
  enum State implements Choice, Printable {
    NATURAL,
    SOAKED,
    LEACHED;

    @Override
    public Text text() {
      return STATE.captionOf(this);
    }
  }

  /** 5.5.4.7, 5.5.4.8. */
  enum Salts implements Choice {
    READILY_SOLUBLE,
    MODERATELY_SOLUBLE
  }

  static final ChoiceField<Scheme> SCHEME = TERMS.choice("scheme", Scheme.class).usual();
  static final Condition THREE_CURVES =
      SCHEME.is(Scheme.THREE_CURVES).or(SuffusionInputs::isImpliedThree);
  static final NumberField GIVEN_PRESSURE =
      TERMS.number("given_pressure", "p", MPA).positive().when(THREE_CURVES);
  static final NumberField OVERBURDEN_HEIGHT =
      TERMS.number("overburden_height", "h_ng", MM).positive().usual();

  static final ChoiceField<Salts> SALTS = TERMS.choice("solubility", Salts.class);
  static final TextField SALT_COMPOSITION = TERMS.words("salt_composition");
  static final NumberField PERMEABILITY =
      TERMS.number("permeability", "k", Unit.of("m/day")).positive();
  static final NumberField SALINITY =
      TERMS.number("salinity", "D_sal", PERCENT).between(0.001, 100).usual();
  static final NumberField FINAL_SALINITY =
      TERMS.number("final_salinity", "D_z", PERCENT).between(0, 100).usual();
  static final NumberField DRY_MASS = TERMS.number("dry_mass", "m_1", GRAM).positive().usual();
  static final NumberField FINAL_DRY_MASS =
      TERMS.number("final_dry_mass", "m_z", GRAM).positive().usual();
  static final NumberField FEED_RESIDUE =
      TERMS.number("feed_residue", "X_0", Unit.of("g/l")).notNegative().byDefault(0);

  static final ChoiceField<State> STATE = TERMS.choice("state", State.class).usual();
  static final NumberField VOLUME =
      TERMS.number("filtrate_volume", "V_w", LITRE).notNegative().usual();
  static final NumberField RESIDUE =
      TERMS.number("residue", "X", FEED_RESIDUE.unit()).notNegative().usual();
  static final NumberField GRADIENT =
      TERMS.number("gradient", "I", Unit.of("MPa/cm")).notNegative();

  static final Table READINGS =
      CompressionFields.readings(
          List.of(SpecimenFields.SPECIMEN, STATE), List.of(VOLUME, RESIDUE, GRADIENT));

  /** What differs between specimens. An empty cell takes the sheet's field of the same name. */
  static final Table SPECIMENS =
      TERMS
          .table(
              "specimens",
              SpecimenFields.SPECIMEN,
              SpecimenFields.HEIGHT,
              OVERBURDEN_HEIGHT,
              SoilFields.DRY_DENSITY.usual(),
              DRY_MASS,
              FINAL_DRY_MASS,
              SALINITY,
              FINAL_SALINITY)
          .when(THREE_CURVES);

  private SuffusionInputs() {}

  private static boolean isImpliedThree(Sheet sheet) {
    return !sheet.has(SCHEME) && sheet.groups(READINGS, SpecimenFields.SPECIMEN).size() > 1;
  }
}
