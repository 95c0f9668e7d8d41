package org.gruntlab.methods.mine.rock;

import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Ageing;
import org.gruntlab.methods.mine.common.Bedding;
import org.gruntlab.methods.mine.common.RockMass;
import org.gruntlab.methods.mine.common.Source;
import org.gruntlab.methods.mine.common.VirginStress;

/** From the strengths of a specimen to those of the rock mass, formulas (2) to (28). */
public final class RockStrength implements Method {
  static final Terms TERMS = Terms.of(RockStrength.class);

  private static final Declaration DECLARATION =
      TERMS
          .method("rock-strength", 1, Source.METHODOLOGY)
          .section(
              "specimen",
              RockMass.COMPRESSIVE,
              RockMass.TENSILE,
              IntactRock.COHESION,
              IntactRock.DIAMETER)
          .section(
              "bedding", Bedding.FIELD, LayeredRock.TENSILE_ALONG, Bedding.LEAST, LayeredRock.ANGLE)
          .section(
              "mass",
              RockMass.WEAKENING,
              RockMass.TENSION_WEAKENING,
              JointedRock.FACTOR,
              JointedRock.BLOCK,
              JointedRock.WORKING)
          .section("time", Ageing.FACTOR, Ageing.ROCK, Ageing.SCALE, Ageing.ONSET, Ageing.LIFE)
          .section(
              "creep",
              Creep.ROCK,
              Creep.EXPONENT,
              Creep.RATE,
              Creep.MODULUS,
              VirginStress.POISSON,
              Creep.TIME,
              BeamTest.INSTANT,
              BeamTest.FROM)
          .tables(IntactRock.SPECIMENS, BeamTest.READINGS)
          .results(IntactRock.RESULTS.toArray(Output[]::new))
          .results(LayeredRock.RESULTS.toArray(Output[]::new))
          .results(JointedRock.RESULTS.toArray(Output[]::new))
          .results(Creep.RESULTS.toArray(Output[]::new))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Source.introduce(sheet, out);
    boolean creep = Creep.isAsked(sheet);
    if (!creep || IntactRock.isGiven(sheet)) {
      out.attempt(() -> strength(sheet, out));
    }
    if (creep) {
      Creep.report(sheet, out);
    }
  }

  private static void strength(Sheet sheet, OutcomeBuilder out) {
    Value compressive = IntactRock.compressive(sheet, out);
    RockMass.requireBelow(sheet.find(RockMass.TENSILE), compressive, RockMass.TENSILE);
    Optional<Envelope> intact = out.attemptTo(() -> IntactRock.report(sheet, compressive, out));
    intact.map(RockPlots::envelope).ifPresent(out::add);
    Optional<Value> least =
        sheet.is(Bedding.FIELD, YesNo.YES)
            ? out.attemptTo(() -> LayeredRock.report(sheet, compressive, out))
            : Optional.empty();
    intact.ifPresent(
        envelope -> out.attempt(() -> JointedRock.reportCohesion(sheet, envelope, out)));
    JointedRock.report(sheet, compressive, least, out);
  }
}
