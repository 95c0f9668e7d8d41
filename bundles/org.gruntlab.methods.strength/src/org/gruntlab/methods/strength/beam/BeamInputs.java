package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.strength.common.Handbook;

/** What the beam calculator takes and checks. */
final class BeamInputs {
  static final Terms TERMS = Terms.of(BeamInputs.class);
  static final Unit KN_M = Unit.of("kN*m");
  static final Unit KN_M2 = Unit.of("kN*m2");
  static final Unit KN_PER_M = Unit.of("kN/m");

  /** A guide lets the beam move up and down, but not turn. */
  enum Kind implements Choice {
    PIN,
    ROLLER,
    CLAMP,
    GUIDE,
    SPRING
  }

  static final NumberField LENGTH = TERMS.number("length", "l", METRE).positive().usual();
  static final NumberField STIFFNESS = TERMS.number("EJ", "EJ", KN_M2).positive().usual();
  static final NumberField MODULUS = TERMS.number("E", "E", MPA).positive().usual();
  static final NumberField INERTIA =
      TERMS.number("J", "J", Handbook.CM4).positive().linkedTo("section", "J_beam").usual();
  static final NumberField SECTION_MODULUS =
      TERMS.number("W", "W", CM3).positive().linkedTo("section", "W_beam").usual();
  static final NumberField ALLOWED_STRESS =
      TERMS.number("allowable_stress", "[σ]", MPA).positive().usual();
  static final NumberField ALLOWED_DEFLECTION =
      TERMS.number("allowable_deflection", "[v]", MM).positive().usual();
  static final NumberField AT = TERMS.number("at", "x_K", METRE);

  static final ChoiceField<Kind> KIND = TERMS.choice("kind", Kind.class).usual();
  static final NumberField X = TERMS.number("x", "x", METRE).usual();
  static final NumberField SPRING = TERMS.number("spring_stiffness", "c", KN_PER_M).positive();
  static final NumberField SETTLEMENT = TERMS.number("settlement", "s", MM);
  static final NumberField FORCE = TERMS.number("force", "F", KN).usual();
  static final NumberField COUPLE = TERMS.number("moment", "C", KN_M).usual();
  static final NumberField FROM = TERMS.number("from", "c", METRE).usual();
  static final NumberField TO = TERMS.number("to", "d", METRE).usual();
  static final NumberField LOAD = TERMS.number("load", "q", KN_PER_M).usual();
  static final NumberField END_LOAD = TERMS.number("load_end", "q′", KN_PER_M);

  static final Table SUPPORTS = TERMS.table("supports", KIND, X, SPRING, SETTLEMENT);
  static final Table FORCES = TERMS.table("forces", X, FORCE);
  static final Table COUPLES = TERMS.table("couples", X, COUPLE);
  static final Table DISTRIBUTED = TERMS.table("distributed", FROM, TO, LOAD, END_LOAD);
  static final Table HINGES = TERMS.table("hinges", X);

  static final Rule MOHR = TERMS.rule("4.3.1");
  static final Rule STRENGTH = TERMS.rule("[σ]");
  static final Rule RIGIDITY = TERMS.rule("[v]");

  private BeamInputs() {}
}
