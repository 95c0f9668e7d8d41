package org.gruntlab.methods.mine.classification;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Ageing;
import org.gruntlab.methods.mine.common.Bedding;
import org.gruntlab.methods.mine.common.Deformability;
import org.gruntlab.methods.mine.common.Loosening;
import org.gruntlab.methods.mine.common.RockMass;
import org.gruntlab.methods.mine.common.Source;
import org.gruntlab.methods.mine.common.SupportClass;
import org.gruntlab.methods.mine.common.VirginStress;

/** From the depth and the strength of the rock to the class I to VI, the load and the support. */
public final class MineClass implements Method {
  static final Terms TERMS = Terms.of(MineClass.class);

  private static final Declaration DECLARATION =
      TERMS
          .method("mine-class", 1, Source.METHODOLOGY)
          .section("working", Opening.SHAPE, Opening.RADIUS, Opening.HALF_SPAN, Opening.HEIGHT)
          .section(VirginStress.SECTION)
          .section(
              "rock",
              Classifier.BEHAVIOUR,
              Classifier.CREEP_DECAYS,
              RockMass.COMPRESSIVE,
              RockMass.TENSILE,
              RockMass.WEAKENING,
              RockMass.TENSION_WEAKENING,
              Ageing.FACTOR,
              Ageing.ROCK,
              Ageing.SCALE,
              Ageing.ONSET,
              Ageing.LIFE,
              RockMass.MASS,
              RockMass.MASS_TENSILE)
          .section(
              "bedding", Bedding.FIELD, ContourStrength.DIP, Bedding.LEAST, RockMass.MASS_LEAST)
          .section(
              "yield",
              Deformability.YIELD,
              Deformability.SHEAR_MODULUS,
              Deformability.MODULUS,
              Deformability.CREEP,
              Loosening.CRACK,
              Loosening.BLOCK,
              RequiredYield.ZONE,
              RequiredYield.ELASTIC,
              RequiredYield.LOOSENING)
          .section("load", ClassLoad.GIVEN)
          .results(
              Classifier.CLASS,
              ClassLoad.LOAD,
              SupportClass.LEAST_LOAD,
              SupportClass.MOST_LOAD,
              ClassLoad.REGIME,
              ClassLoad.SUPPORTS,
              VirginStress.VERTICAL_RESULT,
              VirginStress.HORIZONTAL_RESULT,
              Contour.WALL_RESULT,
              Contour.CROWN_RESULT,
              RockMass.MASS_RESULT,
              RockMass.LEAST_RESULT,
              RockMass.TENSILE_RESULT)
          .results(Stability.RESULTS.toArray(Output[]::new))
          .results(ClassLoad.ARCH_HEIGHT)
          .results(RequiredYield.RESULTS.toArray(Output[]::new))
          .rules(List.of(RequiredYield.RULE, SupportClass.USUAL_LOAD))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Source.introduce(sheet, out);
    Contour contour = Contour.read(sheet, out);
    if (!contour.ratio().atMost(ONE.of(1))) {
      out.add(
          Finding.warning("(1)", TERMS.text("tectonic", contour.ratio()))
              .at(
                  Address.of(
                      sheet.has(VirginStress.HORIZONTAL)
                          ? VirginStress.HORIZONTAL
                          : VirginStress.LATERAL_RATIO)));
      ContourViews.add(contour, Optional.empty(), out);
      return;
    }
    boolean loose = Classifier.BEHAVIOUR.is(Classifier.Behaviour.LOOSE).holdsFor(sheet);
    Optional<ContourStrength> strength =
        loose ? Optional.empty() : out.attemptTo(() -> ContourStrength.read(sheet, out));
    Optional<Stability> stability =
        strength.flatMap(rock -> out.attemptTo(() -> Stability.of(contour, rock, sheet, out)));
    Optional<SupportClass> found =
        out.attemptTo(() -> new Classifier(sheet, out).classify(stability))
            .flatMap(Function.identity());
    Optional<Value> arch =
        found.filter(SupportClass.II::equals).flatMap(second -> stability).flatMap(Stability::arch);
    out.add(
        WorkingSketch.draw(contour.opening(), arch, strength.flatMap(ContourStrength::dip), found));
    ContourViews.add(contour, strength, out);
    found.ifPresent(
        supportClass -> ClassLoad.report(supportClass, contour.opening(), arch, sheet, out));
  }
}
