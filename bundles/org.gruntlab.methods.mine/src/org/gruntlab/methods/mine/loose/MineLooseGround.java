package org.gruntlab.methods.mine.loose;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.Source;
import org.gruntlab.methods.mine.common.SupportClass;
import org.gruntlab.methods.mine.common.VirginStress;

/** The classical methods for loose ground side by side, formulas (107) to (122). */
public final class MineLooseGround implements Method {
  static final Terms TERMS = Terms.of(MineLooseGround.class);

  private static final ChoiceField<Theory> ADOPTED = TERMS.choice("adopted", Theory.class);
  private static final NumberField RIGID_FACTOR =
      TERMS.pureNumber("rigid_factor", "k_r").between(0, 1).positive();

  private static final Output.Numeric LOAD = Measures.load(TERMS, "load", "P");
  private static final Output.Numeric RIGID_LOAD = Measures.load(TERMS, "load_rigid", "q_r");
  private static final Output.Numeric RIGID_SIDE = Measures.load(TERMS, "side_rigid", "p_r");

  private static final Formula RIGID = new Formula("рис. 50", Basis.READ, "q_r", "k_r·γ·H");
  private static final Formula RIGID_THRUST = new Formula("рис. 50", Basis.READ, "p_r", "λ·q_r");

  private static final Declaration DECLARATION =
      TERMS
          .method("mine-loose-ground", 1, Source.METHODOLOGY)
          .section("working", LooseGround.HALF_SPAN, ArchTheory.HEIGHT, VirginStress.COVER)
          .section(
              "ground",
              VirginStress.UNIT_WEIGHT,
              VirginStress.DENSITY,
              LooseGround.FRICTION,
              LooseGround.COHESION,
              VirginStress.LATERAL_RATIO,
              VirginStress.POISSON)
          .section(
              "methods",
              ArchTheory.INDEX,
              ArchTheory.STRENGTH,
              Terzaghi.ARCHING,
              Mostkov.RADIUS,
              Mostkov.ZONE,
              RIGID_FACTOR,
              ADOPTED)
          .results(LOAD, SupportClass.LEAST_LOAD, SupportClass.MOST_LOAD)
          .results(Stream.of(Theory.values()).map(Theory::result).toArray(Output[]::new))
          .results(ArchTheory.RESULTS.toArray(Output[]::new))
          .results(RIGID_LOAD, RIGID_SIDE)
          .rules(List.of(ArchTheory.DEPTH_RULE, SupportClass.USUAL_LOAD))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Source.introduce(sheet, out);
    out.add(Finding.info("", TERMS.text("yielding-only")));
    LooseGround ground = LooseGround.read(sheet, out);
    Map<Theory, Value> loads = new EnumMap<>(Theory.class);
    out.attemptTo(() -> ArchTheory.of(ground, sheet, out))
        .ifPresent(
            arch -> {
              out.attempt(() -> loads.put(Theory.PROTODYAKONOV, arch.protodyakonov(out)));
              out.attempt(() -> loads.put(Theory.TSIMBAREVICH, arch.tsimbarevich(sheet, out)));
            });

    out.attempt(() -> loads.put(Theory.TERZAGHI, Terzaghi.load(ground, sheet, out)));
    out.attempt(
        () -> Mostkov.load(ground, sheet, out).ifPresent(load -> loads.put(Theory.MOSTKOV, load)));
    loads.forEach((theory, load) -> out.result(theory.result(), load));
    out.attempt(() -> reportRigid(ground, sheet, out));
    SupportClass.V.reportRange(out);
    if (!loads.isEmpty()) {
      out.add(LoosePlots.comparison(loads));
      Value load = adopt(loads, sheet, out);
      out.result(LOAD, load);
      SupportClass.V.check(load, Address.of(ADOPTED), out);
    }
  }

  /** The chosen method's load, or else the greatest. */
  private static Value adopt(Map<Theory, Value> loads, Sheet sheet, OutcomeBuilder out) {
    Optional<Theory> chosen = sheet.find(ADOPTED);
    if (chosen.isEmpty()) {
      List<Value> all = List.copyOf(loads.values());
      return new Formula(
              "",
              Basis.RULING,
              "P",
              all.stream().map(Value::symbol).collect(Collectors.joining("; ", "max(", ")")))
          .gives(all.stream().mapToDouble(load -> load.in(KPA)).max().orElseThrow(), KPA, all);
    }
    Value load = loads.get(chosen.get());
    if (load == null) {
      throw new Refusal("", TERMS.text("adopted-missing", chosen.get()), Address.of(ADOPTED));
    }
    out.add(Finding.info("", TERMS.text("adopted-note", chosen.get())).at(Address.of(ADOPTED)));
    return new Formula("", Basis.RULING, "P", load.symbol()).gives(load.in(KPA), KPA, load);
  }

  private static void reportRigid(LooseGround ground, Sheet sheet, OutcomeBuilder out) {
    sheet
        .find(RIGID_FACTOR)
        .ifPresent(
            factor -> {
              Value cover = sheet.get(VirginStress.COVER);
              Value load =
                  RIGID.gives(
                      factor.in(ONE) * ground.gamma() * cover.in(METRE),
                      KPA,
                      factor,
                      ground.weight(),
                      cover);
              out.result(RIGID_LOAD, load);
              Value ratio = LooseGround.ratio(sheet, out);
              out.result(
                  RIGID_SIDE, RIGID_THRUST.gives(ratio.in(ONE) * load.in(KPA), KPA, ratio, load));
            });
  }
}
