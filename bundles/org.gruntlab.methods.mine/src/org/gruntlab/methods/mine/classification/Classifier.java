package org.gruntlab.methods.mine.classification;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.mine.common.Deformability;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.Source;
import org.gruntlab.methods.mine.common.SupportClass;
import org.gruntlab.methods.mine.common.VirginStress;

/** Goes through the tests of table 4 in order, and keeps each as a ground of the class. */
final class Classifier {
  private static final Terms TERMS = MineClass.TERMS;

  static final ChoiceField<Behaviour> BEHAVIOUR =
      TERMS.choice("behaviour", Behaviour.class).usual();
  static final ChoiceField<YesNo> CREEP_DECAYS =
      TERMS.yesNo("creep_decays").usual().when(BEHAVIOUR.is(Behaviour.PLASTIC));
  static final Output.Verbal CLASS = TERMS.verbal("class");

  /** How the rock fails. */
  enum Behaviour implements Choice {
    BRITTLE,
    PLASTIC,
    LOOSE,
    VISCOUS
  }

  private final Sheet sheet;
  private final OutcomeBuilder out;
  private final List<Ground> grounds = new ArrayList<>();
  private Text proviso = Text.EMPTY;

  Classifier(Sheet sheet, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
  }

  /** Only loose ground can be classed without its stability. */
  Optional<SupportClass> classify(Optional<Stability> stability) {
    Optional<SupportClass> found =
        sheet.get(BEHAVIOUR) == Behaviour.LOOSE
            ? Optional.of(because(SupportClass.V, "loose"))
            : stability.map(this::ofRock);
    found.ifPresent(
        supportClass ->
            out.result(
                CLASS,
                supportClass.name(),
                supportClass
                    .text()
                    .plus(": ", TERMS.text("class." + supportClass.id()))
                    .plus("", proviso),
                grounds));
    return found;
  }

  private SupportClass ofRock(Stability stability) {
    note(
        "(40)",
        Basis.RESTORED,
        stability.isCrushed() ? "crushed" : "not-crushed",
        stability.contourFactor());
    noteCrown(stability);
    if (!stability.isCrushed() && !stability.isTorn()) {
      out.attempt(() -> RequiredYield.checkElastic(stability.contour(), sheet, out));
      return because(SupportClass.I, "stands");
    }
    return switch (sheet.get(BEHAVIOUR)) {
      case BRITTLE -> ofBrittle(stability);
      case PLASTIC ->
          sheet.get(CREEP_DECAYS) == YesNo.YES
              ? because(SupportClass.IV, "creep-decays")
              : because(SupportClass.VI, "creep-goes-on");
      case VISCOUS -> because(SupportClass.VI, "viscous");
      case LOOSE -> because(SupportClass.V, "loose");
    };
  }

  private void noteCrown(Stability stability) {
    Value crown = stability.contour().crown();
    if (!stability.isCrownPulled()) {
      note("(43)", Basis.READ, "crown-pressed", crown);
    } else {
      stability
          .tensile()
          .ifPresent(
              tensile ->
                  note(
                      "(43)",
                      Basis.READ,
                      stability.isTorn() ? "crown-torn" : "crown-holds",
                      crown,
                      tensile));
    }
  }

  private SupportClass ofBrittle(Stability stability) {
    Value own = stability.contour().opening().aspect();
    Value limit = stability.archLimit();
    if (own.atLeast(limit) && stability.archFactor().atMost(ONE.of(1))) {
      out.add(
          Finding.warning("(56)", TERMS.text("too-tall", own, limit))
              .at(Address.of(Opening.HEIGHT)));
      note("(56)", Basis.RULING, "too-tall", own, limit);
      return because(SupportClass.III, "no-arch");
    }
    Optional<Value> arch =
        stability.arch().filter(aspect -> !aspect.atMost(own) && aspect.atMost(limit));
    if (arch.isEmpty()) {
      note(
          "(56)",
          Basis.READ,
          "beyond-limit",
          Stream.concat(Stream.of(stability.archFactor(), limit), stability.arch().stream())
              .toArray(Value[]::new));
      return because(SupportClass.III, "no-arch");
    }
    note("(56)", Basis.READ, "arch-forms", own, arch.get(), limit);
    if (!stability.archFactor().atMost(ONE.of(1))) {
      out.add(
          Finding.warning("(85)", TERMS.text("arch-below-limit", stability.archFactor()))
              .at(Address.of(VirginStress.COVER)));
    }
    return byYield(stability.contour(), arch.get());
  }

  private SupportClass byYield(Contour contour, Value arch) {
    Optional<Value> required =
        RequiredYield.isAsked(sheet)
            ? out.attemptTo(() -> RequiredYield.ofArch(contour, arch, sheet, out))
                .flatMap(Function.identity())
            : Optional.empty();
    Optional<Value> offered = sheet.find(Deformability.YIELD);
    if (required.isEmpty() || offered.isEmpty()) {
      Text condition =
          required
              .map(value -> TERMS.text("conditional", Measures.brief(value, MM)))
              .orElseGet(() -> TERMS.text("conditional-unknown"));
      out.add(Finding.info("(123)", condition).at(Address.of(Deformability.YIELD)));
      proviso = Text.of(", ").plus("", TERMS.text("proviso"));
      return because(SupportClass.II, "yield-unknown");
    }
    boolean enough = !offered.get().atMost(required.get());
    RequiredYield.check(enough, offered.get(), required.get(), out);
    note(
        "(123)",
        Basis.READ,
        enough ? "yield-enough" : "yield-short",
        offered.get(),
        required.get());
    return enough ? because(SupportClass.II, "given-load") : because(SupportClass.III, "too-stiff");
  }

  /** The last ground is the test that decided, and is repeated among the findings. */
  private SupportClass because(SupportClass found, String reason) {
    Text statement = TERMS.text("decided", found, TERMS.text("because." + reason));
    grounds.add(new Ground(Source.TABLE_4, Basis.RULING, statement, List.of()));
    out.add(Finding.info(Source.TABLE_4, statement));
    return found;
  }

  private void note(String clause, Basis basis, String statement, Value... values) {
    grounds.add(new Ground(clause, basis, TERMS.text("ground." + statement), List.of(values)));
  }
}
