package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.unit.Unit;

/** What the fatigue calculator takes for the part as a whole; see {@link Stress} for the rest. */
final class FatigueInputs {
  static final Terms TERMS = Terms.of(FatigueInputs.class);

  /** What causes the normal stress. */
  enum Loading implements Choice {
    BENDING,
    AXIAL
  }

  /** The stress raiser. */
  enum Notch implements Choice {
    NONE,
    KEYWAY_END_MILL,
    KEYWAY_DISC_CUTTER,
    PRESS_FIT,
    HOLED_STRIP,
    OTHER
  }

  /** The rows of table 6.5, each with its roughest Ra in µm. */
  enum Finish implements Choice {
    FINE_GRINDING(0.2),
    FINE_TURNING(0.8),
    FINISH_GRINDING(1.6),
    FINISH_TURNING(3.2);

    private final double roughest;

    Finish(double roughest) {
      this.roughest = roughest;
    }

    double roughest() {
      return roughest;
    }
  }

  /** The rows of tables 6.6 to 6.8. */
  enum Treatment implements Choice {
    NONE,
    INDUCTION,
    NITRIDING,
    CARBURISING,
    CYANIDING,
    ROLLING,
    SHOT_PEENING
  }

  static final Unit MICROMETRE = Unit.of("um");

  static final ChoiceField<Material> MATERIAL = TERMS.choice("material", Material.class).usual();
  static final NumberField ULTIMATE = TERMS.number("sigma_B", "σ_B", MPA).positive().usual();
  static final ChoiceField<Loading> LOADING =
      TERMS.choice("loading", Loading.class).byDefault(Loading.BENDING);
  static final NumberField AXIAL_LIMIT =
      TERMS
          .number("sigma_minus_1_axial", "σ_(−1p)", MPA)
          .positive()
          .when(LOADING.is(Loading.AXIAL));
  static final NumberField REQUIRED = TERMS.pureNumber("n_required", "[n]").between(1, 100).usual();

  static final NumberField DIAMETER = TERMS.number("diameter", "d", MM).positive().usual();
  static final ChoiceField<Notch> NOTCH = TERMS.choice("notch", Notch.class).usual();
  static final NumberField STRIP_WIDTH =
      TERMS.number("strip_width", "B", MM).positive().when(NOTCH.is(Notch.HOLED_STRIP));
  static final NumberField HOLE =
      TERMS.number("hole_diameter", "a", MM).positive().when(NOTCH.is(Notch.HOLED_STRIP));
  static final NumberField SENSITIVITY = TERMS.pureNumber("q", "q").between(0, 1);
  static final NumberField PERIMETER = TERMS.number("L", "L", MM).positive();
  static final NumberField NU_RATIO =
      TERMS
          .pureNumber("nu_ratio", "k_ν")
          .between(1, 3)
          .byDefault(1.5)
          .when(sheet -> sheet.has(Stress.SHEAR.gradient));

  static final NumberField RA = TERMS.number("Ra", "Ra", MICROMETRE).positive().usual();
  static final ChoiceField<Finish> FINISH = TERMS.choice("finish", Finish.class);
  static final NumberField RZ = TERMS.number("Rz", "Rz", MICROMETRE).between(1, 200);
  static final NumberField RZ_SLOPE =
      TERMS
          .pureNumber("rz_slope", "k_R")
          .between(0, 1)
          .byDefault(0.22)
          .when(sheet -> sheet.has(RZ));
  static final NumberField RZ_SHARE =
      TERMS
          .pureNumber("rz_torsion_share", "k_τ")
          .between(0, 1)
          .byDefault(0.575)
          .when(sheet -> sheet.has(RZ));
  static final NumberField CORROSION =
      TERMS.pureNumber("K_corrosion", "K_cor").between(0, 1).positive();
  static final ChoiceField<Treatment> TREATMENT =
      TERMS.choice("treatment", Treatment.class).byDefault(Treatment.NONE).usual();

  static final Rule SAFETY = TERMS.rule("6.1");

  private FatigueInputs() {}
}
