package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;

/** All that appendix К finds for one load step. Its graphs go straight to the outcome. */
public final class StepConsolidation {
  private static final Terms TERMS = ConsolidationFields.TERMS;

  /** The two constructions usually differ by a third; twice as much means a bad pick. */
  private static final double DISAGREEMENT = 2;

  private final Sheet sheet;
  private final StepCurve curve;
  private final Severity failure;
  private final OutcomeBuilder out;
  private final Map<Output.Numeric, Value> values = new IdentityHashMap<>();

  private StepConsolidation(Sheet sheet, StepCurve curve, Severity failure, OutcomeBuilder out) {
    this.sheet = sheet;
    this.curve = curve;
    this.failure = failure;
    this.out = out;
  }

  /**
   * Makes both constructions.
   *
   * @param failure how grave it is that one of them cannot be made
   */
  public static StepConsolidation of(
      Sheet sheet, StepCurve curve, Severity failure, OutcomeBuilder out) {
    StepConsolidation work = new StepConsolidation(sheet, curve, failure, out);
    work.attempt(() -> new RootTimeAnalysis(work, out).run());
    work.attempt(() -> new LogTimeAnalysis(work, out).run());
    work.attempt(work::addCoefficients);
    return work;
  }

  /** Splits the curve into the segments of К.10. */
  static StepConsolidation ofFill(Sheet sheet, StepCurve curve, OutcomeBuilder out) {
    StepConsolidation work = new StepConsolidation(sheet, curve, Severity.ERROR, out);
    work.attempt(
        () ->
            new FillAnalysis(work, ConsolidationFields.THREE_SEGMENTS.holdsFor(sheet), out).run());
    work.attempt(work::addCoefficients);
    return work;
  }

  public StepCurve curve() {
    return curve;
  }

  /** One of {@link ConsolidationResults}, if it could be had. */
  public Optional<Value> find(Output.Numeric output) {
    return Optional.ofNullable(values.get(output));
  }

  /** Whether either construction shows that primary consolidation has ended (5.4.4.5). */
  public boolean isComplete() {
    return values.containsKey(ConsolidationResults.T100_ROOT)
        || values.containsKey(ConsolidationResults.T100_LOG);
  }

  Value put(Output.Numeric output, Value value) {
    values.put(output, value);
    return value;
  }

  OptionalDouble override(NumberField field) {
    return curve.picks().minutes(field, curve.step(), out);
  }

  /** The reason why a construction ends here. */
  Refusal refusal(String clause, String message) {
    return new Refusal(clause, TERMS.text(message, curve.step()), curve.step().address());
  }

  void report(Severity severity, String clause, String message) {
    out.add(
        new Finding(
            severity,
            clause,
            TERMS.text(message, curve.step()),
            Optional.of(curve.step().address())));
  }

  /**
   * (К.3), between the ends of a segment, or from the corner that it shares with the one before.
   */
  void addSecondary(Segment tail) {
    List<Value> evidence = curve.evidence(tail.from(), tail.to());
    Text onLine = TERMS.text("formula.on-tail");
    Value first =
        put(
            ConsolidationResults.TAIL_STRAIN_1,
            new Formula("К.9", Basis.RULING, "ε(t_1)", onLine)
                .gives(tail.at(tail.from()).strain(), ONE, evidence));
    Value second =
        put(
            ConsolidationResults.TAIL_STRAIN_2,
            new Formula("К.9", Basis.RULING, "ε(t_2)", onLine)
                .gives(tail.at(tail.to()).strain(), ONE, evidence));
    Value log1 =
        put(
            ConsolidationResults.TAIL_LOG_1,
            new Formula("К.9", Basis.RULING, "lg t_1", TERMS.text("formula.tail-start"))
                .gives(Math.log10(tail.from()), ONE, evidence.getFirst()));
    Value log2 =
        put(
            ConsolidationResults.TAIL_LOG_2,
            new Formula("К.9", Basis.RULING, "lg t_2", TERMS.text("formula.tail-end"))
                .gives(Math.log10(tail.to()), ONE, evidence.get(evidence.size() - 2)));
    put(
        ConsolidationResults.SECONDARY,
        new Formula("(К.3)", Basis.READ, "c_α", "(ε(t_2) − ε(t_1))/(lg t_2 − lg t_1)")
            .gives(
                (second.in(ONE) - first.in(ONE)) / (log2.in(ONE) - log1.in(ONE)),
                ONE,
                second,
                first,
                log2,
                log1));
    if (tail.line().slope() < 0) {
      report(Severity.WARNING, "К.9", "tail-rises");
    }
  }

  private void addCoefficients() {
    Optional<Value> t90 = find(ConsolidationResults.T90);
    Optional<Value> t50 = find(ConsolidationResults.T50);
    if (t90.isEmpty() && t50.isEmpty()) {
      return;
    }
    Coefficients coefficients = Coefficients.of(sheet, curve, out);
    put(ConsolidationResults.PATH, coefficients.path());
    put(ConsolidationResults.TEMPERATURE_FACTOR, coefficients.factor());
    Optional<Value> root =
        t90.map(time -> put(ConsolidationResults.CV_ROOT, coefficients.byRootTime(time)));
    Optional<Value> log =
        t50.map(time -> put(ConsolidationResults.CV_LOG, coefficients.byLogTime(time)));
    root.ifPresent(cv -> put(ConsolidationResults.CV_ROOT_YEARLY, cv));
    log.ifPresent(cv -> put(ConsolidationResults.CV_LOG_YEARLY, cv));
    if (root.isPresent()
        && log.isPresent()
        && !Limits.within(
            root.get().quantity().amount() / log.get().quantity().amount(),
            1 / DISAGREEMENT,
            DISAGREEMENT)) {
      report(Severity.WARNING, "К.1", "disagree");
    }
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      Finding reason = refusal.finding();
      out.add(new Finding(failure, reason.clause(), reason.message(), reason.place()));
    }
  }
}
