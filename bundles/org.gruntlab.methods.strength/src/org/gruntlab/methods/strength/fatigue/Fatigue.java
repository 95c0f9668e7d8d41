package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.strength.common.Handbook;
import org.gruntlab.methods.strength.common.UnusedInputs;

/** The safety factor against fatigue under a normal stress, torsion, or both (chapter 6). */
public final class Fatigue implements Method {
  private static final Terms TERMS = FatigueInputs.TERMS;
  private static final Formula COMBINED =
      new Formula("6.1", Basis.RESTORED, "n", "n_σ·n_τ/√(n_σ² + n_τ²)");
  private static final Quantity FAILURE = ONE.of(1);

  private static final Declaration DECLARATION =
      TERMS
          .method("fatigue", 1, Handbook.chapter(6))
          .section(
              "material",
              FatigueInputs.MATERIAL,
              FatigueInputs.ULTIMATE,
              Stress.NORMAL.endurance,
              FatigueInputs.AXIAL_LIMIT,
              Stress.SHEAR.endurance,
              Stress.NORMAL.asymmetry,
              Stress.SHEAR.asymmetry)
          .section(
              "part",
              FatigueInputs.DIAMETER,
              FatigueInputs.NOTCH,
              FatigueInputs.STRIP_WIDTH,
              FatigueInputs.HOLE,
              FatigueInputs.RA,
              FatigueInputs.FINISH,
              FatigueInputs.RZ,
              FatigueInputs.TREATMENT,
              FatigueInputs.LOADING,
              FatigueInputs.REQUIRED)
          .section("normal-cycle", Stress.NORMAL.cycleFields().toArray(Field[]::new))
          .section("shear-cycle", Stress.SHEAR.cycleFields().toArray(Field[]::new))
          .section("normal-factors", Stress.NORMAL.factorFields().toArray(Field[]::new))
          .section("shear-factors", Stress.SHEAR.factorFields().toArray(Field[]::new))
          .section(
              "other-factors",
              FatigueInputs.SENSITIVITY,
              FatigueInputs.PERIMETER,
              FatigueInputs.CORROSION,
              FatigueInputs.NU_RATIO,
              FatigueInputs.RZ_SLOPE,
              FatigueInputs.RZ_SHARE)
          .results(FatigueResults.of(Stress.NORMAL).all())
          .results(FatigueResults.of(Stress.SHEAR).all())
          .results(FatigueResults.SAFETY, FatigueResults.VERDICT)
          .rules(List.of(FatigueInputs.SAFETY))
          .build();

  /** What may be entered and yet lose to another input. */
  private static final List<NumberField> SHARED_FACTORS =
      List.of(
          FatigueInputs.AXIAL_LIMIT,
          FatigueInputs.STRIP_WIDTH,
          FatigueInputs.HOLE,
          FatigueInputs.SENSITIVITY,
          FatigueInputs.PERIMETER,
          FatigueInputs.RA,
          FatigueInputs.RZ);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Optional<Optional<Margin>> normal = out.attemptTo(() -> margin(sheet, Stress.NORMAL, out));
    Optional<Optional<Margin>> shear = out.attemptTo(() -> margin(sheet, Stress.SHEAR, out));
    if (normal.isEmpty() || shear.isEmpty()) {
      // One stress was refused, and the other's factor must not pass for the part's.
      return;
    }
    List<Margin> margins = Stream.concat(normal.get().stream(), shear.get().stream()).toList();
    if (margins.isEmpty()) {
      throw new Refusal("6.1", TERMS.text("no-cycle"), sheet.address(Stress.NORMAL.amplitude));
    }
    Value safety = combine(margins);
    out.result(FatigueResults.SAFETY, safety);
    UnusedInputs.report(
        sheet,
        Stream.concat(
                SHARED_FACTORS.stream(),
                margins.stream().flatMap(margin -> margin.stress().factorFields().stream()))
            .toList(),
        List.of(safety),
        out);
    out.add(FatiguePlots.limits(margins));
    Optional<Value> required = sheet.find(FatigueInputs.REQUIRED);
    if (margins.size() > 1) {
      out.add(FatiguePlots.interaction(margins.getFirst(), margins.getLast(), required));
    }
    conclude(safety, required, out);
  }

  private static Optional<Margin> margin(Sheet sheet, Stress stress, OutcomeBuilder out) {
    return Cycle.read(sheet, stress)
        .flatMap(
            cycle -> {
              Quantity peak = MPA.of(cycle.peak());
              sheet
                  .find(FatigueInputs.ULTIMATE)
                  .filter(peak::atLeast)
                  .ifPresent(
                      ultimate -> {
                        throw new Refusal(
                            "6.1",
                            TERMS.text("breaks-at-once", peak, ultimate),
                            sheet.address(stress.amplitude));
                      });
              return Margin.of(sheet, stress, cycle, out);
            });
  }

  private static Value combine(List<Margin> margins) {
    Value first = margins.getFirst().safety();
    if (margins.size() == 1) {
      return new Formula("6.1", Basis.RULING, "n", first.symbol()).gives(first.in(ONE), ONE, first);
    }
    Value second = margins.getLast().safety();
    return COMBINED.gives(
        first.in(ONE) * second.in(ONE) / Math.hypot(first.in(ONE), second.in(ONE)),
        ONE,
        first,
        second);
  }

  /** With no required factor a part can still fail, but cannot pass. */
  private static void conclude(Value safety, Optional<Value> required, OutcomeBuilder out) {
    if (required.isEmpty() && safety.atLeast(FAILURE)) {
      return;
    }
    Measured least = required.map(Value::quantity).orElse(FAILURE);
    boolean holds = safety.atLeast(least);
    out.rule(FatigueInputs.SAFETY)
        .atLeast(
            FatigueResults.SAFETY.caption(), safety, least, Address.of(FatigueInputs.REQUIRED));
    String code = holds ? "holds" : "fails";
    Text statement = Text.of((holds ? "n ≥ " : "n < ") + required.map(Value::symbol).orElse("1"));
    out.result(
        FatigueResults.VERDICT,
        code,
        TERMS.text("verdict." + code),
        List.of(
            new Ground(
                "6.1",
                Basis.RESTORED,
                statement,
                Stream.concat(Stream.of(safety), required.stream()).toList())));
  }
}
