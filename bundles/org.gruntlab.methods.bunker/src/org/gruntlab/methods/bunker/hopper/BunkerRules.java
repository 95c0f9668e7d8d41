package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.HOUR;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Lumps;
import org.gruntlab.methods.bunker.common.Outlet;
import org.gruntlab.methods.bunker.common.Sample;
import org.gruntlab.methods.bunker.common.Sizes;
import org.gruntlab.methods.bunker.shear.FlowFunction;

/** The demands of 2.3 to 2.9, and the doubts that a design may raise. */
record BunkerRules(Sheet sheet, OutcomeBuilder out) {
  private static final Terms TERMS = BunkerInputs.TERMS;

  static final Rule PATTERN = TERMS.rule("2.3");
  static final Rule OUTLET = TERMS.rule("2.4");
  static final Rule STORAGE = TERMS.rule("2.8");
  static final Rule DETAILING = TERMS.rule("2.9").when(BunkerInputs.MASS);
  static final List<Rule> ALL = List.of(PATTERN, OUTLET, STORAGE, DETAILING, Lumps.RULE);

  private static final Formula FEEDER_GAP =
      new Formula("2.9", Basis.READ, "h_п", "max(0.1·L; 1.5·a_max)");

  /** Mass flow suits any solid. Funnel flow is shown to suit only when both dangers are denied. */
  void checkPattern(Flow flow) {
    List<ChoiceField<YesNo>> dangers = List.of(BunkerInputs.CAKING, BunkerInputs.SELF_IGNITING);
    Optional<ChoiceField<YesNo>> present =
        dangers.stream().filter(danger -> sheet.is(danger, YesNo.YES)).findFirst();
    if (flow == Flow.MASS || present.isPresent() || dangers.stream().allMatch(sheet::has)) {
      out.check(
          PATTERN,
          flow == Flow.MASS || present.isEmpty(),
          Address.of(Flow.FIELD),
          () -> TERMS.text("needs-mass-flow", present.orElseThrow()));
    }
  }

  void checkStorage(FlowFunction function) {
    Optional<Value> asked = sheet.find(BunkerInputs.STORAGE_TIME).filter(time -> time.in(HOUR) > 0);
    Address place = Address.of(BunkerInputs.STORAGE_TIME);
    if (asked.isPresent()) {
      out.check(
          STORAGE,
          function.storage().atLeast(asked.get()),
          place,
          () -> TERMS.text("storage-untested", asked.get(), function.name()));
    } else if (sheet.has(BunkerInputs.CONTINUOUS) || !function.isInstantaneous()) {
      out.check(
          STORAGE,
          sheet.is(BunkerInputs.CONTINUOUS, YesNo.YES) || !function.isInstantaneous(),
          place,
          () -> TERMS.text("needs-time-function", BunkerInputs.STORAGE_TIME));
    }
    if (!function.isInstantaneous()) {
      out.add(
          Finding.info("2.8", TERMS.text("time-function", function.storage(), function)).at(place));
    }
  }

  void checkDesign(Design design, Fill fill, Strength strength) {
    Value delta = design.angles().delta();
    if (!delta.within(DEG.of(30), DEG.of(70))) {
      warn("2.5", TERMS.text("delta-off-chart", delta), BunkerInputs.DELTA);
    }
    Stream.of(design.governing(), design.across())
        .forEach(obstruction -> checkTested(obstruction.critical(), fill, strength));
    if (design instanceof FunnelFlow funnel) {
      if (!funnel.angles().friction().atMost(delta)) {
        warn(
            "1.18",
            TERMS.text("phi-above-delta", funnel.angles().friction(), delta),
            BunkerInputs.PHI);
      }
      if (funnel.width().isPresent()
          && !sheet.has(BunkerInputs.WIDTH_FLOW_FACTOR)
          && !funnel.theta().within(FunnelFlow.USUAL_ANGLE, FunnelFlow.USUAL_ANGLE)) {
        warn(
            "2.6",
            TERMS.text("funnel-angle", funnel.theta(), BunkerInputs.WIDTH_FLOW_FACTOR),
            BunkerInputs.THETA);
      }
    }
  }

  /** With a low φ, a round or square outlet that no rathole survives may still arch. */
  void checkFunnelArch(Design design, Fill fill, Strength strength, Lumps lumps, Opening opening) {
    if (design.flow() == Flow.FUNNEL && design.outlet() != Outlet.SLOT) {
      Value charted =
          design.theta().atMost(DEG.of(Charts.flattest(design.outlet())))
              ? design.theta()
              : FunnelFlow.usualAngle();
      Value arch =
          lumps.outlet(
              Flow.MASS,
              design.outlet(),
              FunnelFlow.arch(design.outlet(), charted, fill, strength, Overrides.NONE).size());
      if (!sheet.find(BunkerInputs.ADOPTED_SIZE).orElse(opening.size()).atLeast(arch)) {
        warn(
            "2.2",
            TERMS.text("funnel-arch", arch.quantity().text(Sizes.WHOLE_CM)),
            BunkerInputs.ADOPTED_SIZE);
      }
    }
  }

  void checkOpening(Flow flow, Opening opening, Lumps lumps) {
    out.rule(OUTLET).atLeast(sheet, BunkerInputs.ADOPTED_SIZE, opening.size());
    opening
        .length()
        .ifPresent(
            least -> {
              out.rule(OUTLET).atLeast(sheet, BunkerInputs.ADOPTED_LENGTH, least);
              sheet
                  .find(BunkerInputs.ADOPTED_SIZE)
                  .filter(width -> width.atLeast(opening.size()))
                  .ifPresent(
                      width ->
                          out.add(
                              Finding.info("2.4", TERMS.text("length-for-adopted", width))
                                  .at(Address.of(BunkerInputs.ADOPTED_SIZE))));
              Value length = sheet.find(BunkerInputs.ADOPTED_LENGTH).orElse(least);
              if (flow == Flow.MASS) {
                checkFeeder(length, lumps);
              } else {
                Sizes.checkProportion(
                    opening.size(), length, Address.of(BunkerInputs.ADOPTED_LENGTH), out);
              }
            });
    for (ChoiceField<YesNo> detail :
        List.of(BunkerInputs.ROUNDED_CORNERS, BunkerInputs.SMOOTH_TRANSITION)) {
      sheet
          .find(detail)
          .filter(answer -> detail.usage().applies().holdsFor(sheet))
          .ifPresent(
              answer ->
                  out.check(
                      DETAILING,
                      answer == YesNo.YES,
                      Address.of(detail),
                      () -> TERMS.text("detail-lacking", detail)));
    }
  }

  private void checkFeeder(Value length, Lumps lumps) {
    double gap =
        Math.max(0.1 * length.in(CM), 1.5 * lumps.largest().map(lump -> lump.in(CM)).orElse(0.0));
    Value least =
        FEEDER_GAP.gives(
            gap,
            CM,
            Stream.concat(Stream.of(length.as("L", CM)), lumps.largest().stream()).toList());
    out.result(BunkerResults.LEAST_FEEDER_GAP, least);
    out.rule(DETAILING).atLeast(sheet, BunkerInputs.FEEDER_GAP, least);
  }

  private void checkTested(Strength.Critical critical, Fill fill, Strength strength) {
    List<Sample> tested =
        strength.points().isEmpty()
            ? fill.test().map(test -> test.strengths(HOUR.of(0))).orElse(List.of())
            : strength.points();
    if (!tested.isEmpty()
        && !critical.load().within(tested.getFirst().load(), tested.getLast().load())) {
      warn(
          "1.17",
          TERMS.text(
              "outside-tests", critical.load(), tested.getFirst().load(), tested.getLast().load()),
          BunkerInputs.SHEAR_TEST);
    }
    // Two power laws with different exponents cross, however sound each locus is.
    fill.test()
        .filter(test -> !strength.points().isEmpty())
        .flatMap(test -> test.flowFunction(HOUR.of(0)))
        .filter(
            atOnce -> !strength.function().at(critical.load()).atLeast(atOnce.at(critical.load())))
        .ifPresent(
            atOnce ->
                warn(
                    "2.8",
                    TERMS.text("time-function-weaker", critical.load(), BunkerInputs.STORAGE_TIME),
                    BunkerInputs.STORAGE_TIME));
  }

  private void warn(String clause, Text message, Field field) {
    out.add(Finding.warning(clause, message).at(Address.of(field)));
  }
}
