package org.gruntlab.methods.mine.rock;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Ageing;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.RockMass;

/** What time and joints leave of a specimen's strength. */
final class JointedRock {
  private static final Terms TERMS = RockStrength.TERMS;

  static final NumberField FACTOR = TERMS.pureNumber("joint_factor", "a_F").between(0.5, 10);
  static final NumberField BLOCK = TERMS.number("block_size", "l_b", METRE).positive();
  static final NumberField WORKING = TERMS.number("working_size", "D", METRE).positive();

  private static final Output.Numeric INITIAL_RESULT = Measures.stress(TERMS, "R_0", "R_0");
  private static final Output.Numeric AGED_RESULT = Measures.stress(TERMS, "R_t", "R_t");
  private static final Output.Numeric AGEING_RESULT =
      Measures.ratio(TERMS, "long_term_factor", "ξ");
  private static final Envelope.Results ENVELOPE = Envelope.Results.of("_m", "_m");
  private static final Output.Numeric COHESION_RESULT = Measures.stress(TERMS, "K_joints", "K_F");
  static final List<Output> RESULTS =
      List.of(
          INITIAL_RESULT,
          AGED_RESULT,
          AGEING_RESULT,
          RockMass.MASS_RESULT,
          RockMass.LEAST_RESULT,
          RockMass.TENSILE_RESULT,
          ENVELOPE.parameter(),
          ENVELOPE.cohesion(),
          ENVELOPE.friction(),
          COHESION_RESULT);

  private static final Formula FISENKO =
      new Formula("", Basis.RESTORED, "K_F", "K/(1 + a_F·ln(D/l_b))");

  private JointedRock() {}

  static void report(Sheet sheet, Value specimen, Optional<Value> least, OutcomeBuilder out) {
    boolean jointed = Entries.any(sheet, RockMass.WEAKENING, RockMass.TENSION_WEAKENING);
    if (!jointed && !Entries.any(sheet, Ageing.FACTOR, Ageing.ROCK, Ageing.SCALE, Ageing.ONSET)) {
      return;
    }
    Value ageing = ageing(sheet, out);
    out.result(AGEING_RESULT, ageing);
    if (!jointed) {
      return;
    }
    Value mass = RockMass.weaken(sheet, specimen, ageing);
    new RockMass(mass, least.map(value -> RockMass.weakenLeast(mass, value, specimen))).report(out);
    RockMass.tensile(sheet, out)
        .ifPresent(
            tensile -> {
              Envelope envelope = Envelope.of(mass, tensile, "_m");
              out.result(RockMass.TENSILE_RESULT, tensile);
              envelope.report(ENVELOPE, out);
              out.add(RockPlots.massEnvelope(envelope));
            });
  }

  /** Fisenko's cohesion of the mass, from the size of its blocks. */
  static void reportCohesion(Sheet sheet, Envelope intact, OutcomeBuilder out) {
    if (!Entries.any(sheet, FACTOR, BLOCK, WORKING)) {
      return;
    }
    Value factor = sheet.get(FACTOR);
    Value block = sheet.get(BLOCK);
    Value working = sheet.get(WORKING);
    if (!block.atMost(working)) {
      throw new Refusal("", TERMS.text("block-too-large", block, working), Address.of(BLOCK));
    }
    double divisor = 1 + factor.in(ONE) * Math.log(working.in(METRE) / block.in(METRE));
    out.result(
        COHESION_RESULT,
        FISENKO.gives(
            intact.cohesion().in(MPA) / divisor, MPA, intact.cohesion(), factor, working, block));
  }

  private static Value ageing(Sheet sheet, OutcomeBuilder out) {
    Value factor = Ageing.factor(sheet, out);
    if (sheet.has(Ageing.FACTOR)) {
      return factor;
    }
    Ageing law = Ageing.read(sheet, out).orElseThrow();
    Value life = sheet.get(Ageing.LIFE);
    Value initial = law.initial();
    Value aged = law.after(life);
    out.result(INITIAL_RESULT, initial);
    out.result(AGED_RESULT, aged);
    out.add(RockPlots.ageing(law, life));
    return Ageing.factor(initial, aged);
  }
}
