package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PER_MPA;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Rounding;

/** Compressibility and moduli over a range of pressure (5.4.6.3, 5.4.6.4). */
public final class Moduli {
  private static final Terms TERMS = OedometerInputs.TERMS;

  public static final NumberField FROM = TERMS.number("p_from", "p_1", MPA).notNegative().usual();
  public static final NumberField TO = TERMS.number("p_to", "p_2", MPA).positive().usual();

  private static final NumberField POISSON = TERMS.pureNumber("poisson", "ν").between(0, 0.499);
  private static final NumberField GIVEN_BETA = TERMS.pureNumber("beta", "β").between(0.001, 1);

  /** The fields that this class reads, besides the soil's. */
  public static final Declaration.Section SECTION =
      TERMS.section("moduli", FROM, TO, POISSON, GIVEN_BETA);

  static final Outputs FIRST = Outputs.of("", "p_from", "p_to");
  static final Outputs RELOADED = Outputs.of("_reload", "reload_from", "reload_to");
  static final Output.Numeric BETA = TERMS.output("beta", "β", ONE, Rounding.decimals(2));

  private static final Formula ELASTIC =
      new Formula("(5.36)", Basis.RESTORED, "β", "1 − 2ν²/(1 − ν)");
  private static final Formula TABLED =
      new Formula("5.4.6.4", Basis.READ, "β", TERMS.text("formula.beta"));
  private static final Formula CUSTOMARY =
      new Formula("5.4.6.4", Basis.RULING, "p", TERMS.text("formula.customary"));
  private static final Map<Soil, Double> BETAS =
      Map.of(Soil.SAND, 0.8, Soil.SANDY_LOAM, 0.7, Soil.LOAM, 0.6, Soil.CLAY, 0.4);

  private final Sheet sheet;
  private final OutcomeBuilder out;
  private final Optional<Value> initialVoidRatio;
  private final Optional<Value> beta;

  /** The results of one branch. */
  record Outputs(
      Output.Numeric compressibility,
      Output.Numeric modulus,
      Output.Numeric unconfined,
      Output.Numeric from,
      Output.Numeric to) {
    private static Outputs of(String suffix, String from, String to) {
      return new Outputs(
          TERMS.output("m0" + suffix, "m_0", PER_MPA, Rounding.decimals(3)),
          TERMS.output("E_oed" + suffix, "E_oed", MPA, Rounding.decimals(1)),
          TERMS.output("E_k" + suffix, "E_k", MPA, Rounding.decimals(1)),
          TERMS.output(from, "p_1", MPA, Rounding.upTo(4)),
          TERMS.output(to, "p_2", MPA, Rounding.upTo(4)));
    }

    Output[] all() {
      return new Output[] {compressibility, modulus, unconfined, from, to};
    }
  }

  /**
   * Reads what the moduli need besides the curve.
   *
   * @param lack how grave it is that the void ratio or β is unknown
   */
  public Moduli(Sheet sheet, Optional<Value> initialVoidRatio, Severity lack, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
    this.initialVoidRatio = initialVoidRatio;
    beta = out.attemptTo(() -> beta(sheet)).flatMap(known -> known);
    if (initialVoidRatio.isEmpty()) {
      out.add(
          new Finding(
              lack,
              "(5.32)",
              TERMS.text("no-e0", SoilFields.VOID_RATIO),
              Optional.of(Address.of(SoilFields.VOID_RATIO))));
    }
    if (beta.isEmpty()) {
      out.add(
          new Finding(
              lack,
              "5.4.6.4",
              TERMS.text("no-beta", POISSON),
              Optional.of(Address.of(SoilFields.SOIL))));
    }
  }

  /** What {@link #giveFirstLoading} gives. */
  public static Output[] results() {
    return Stream.concat(Stream.of(FIRST.all()), Stream.of(BETA)).toArray(Output[]::new);
  }

  /** Gives the results of first loading over the sheet's range. */
  public void giveFirstLoading(LoadPath path) {
    give(FIRST, firstLoading(path));
  }

  /**
   * The secant of first loading. An end that the sheet leaves open is 0.1 or 0.2 MPa, or the end of
   * the curve if it does not span the range so made.
   */
  Secant firstLoading(LoadPath path) {
    Curve whole = path.firstLoading();
    Value from = whole.snap(sheet.find(FROM).orElseGet(() -> CUSTOMARY.gives(0.1, MPA)));
    Value to = whole.snap(sheet.find(TO).orElseGet(() -> CUSTOMARY.gives(0.2, MPA)));
    if (!spans(whole, from, to)) {
      from = sheet.has(FROM) ? from : whole.first().pressure();
      to = sheet.has(TO) ? to : whole.last().pressure();
    }
    Secant secant = secant(unbroken(path, from, to).orElse(whole), from, to, FROM, TO);
    if (!sheet.has(FROM) || !sheet.has(TO)) {
      out.add(Finding.info("5.4.6.4", TERMS.text("range-chosen", from, to)).at(Address.of(FROM)));
    }
    if (unbroken(path, from, to).isEmpty()) {
      out.add(Finding.info("5.4.6.4", TERMS.text("range-has-loop")).at(Address.of(FROM)));
    }
    return secant;
  }

  static boolean spans(Curve curve, Value from, Value to) {
    return curve.covers(from) && curve.covers(to) && !to.atMost(from);
  }

  /** The secant between two pressures, with a note if either is not that of a step. */
  Secant secant(Curve curve, Value from, Value to, NumberField fromField, NumberField toField) {
    Secant secant = new Secant(end(curve, from, fromField), end(curve, to, toField));
    if (to.atMost(from)) {
      throw new Refusal("5.4.6.4", TERMS.text("range-empty", from, to), Address.of(toField));
    }
    return secant;
  }

  void give(Outputs outputs, Secant secant) {
    if (!secant.compresses()) {
      throw new Refusal(
          "5.4.6.4",
          TERMS.text("no-compression", secant.from().pressure(), secant.to().pressure()),
          Address.of(FROM));
    }
    Value modulus = secant.modulus();
    out.result(outputs.modulus(), modulus);
    out.result(outputs.from(), secant.from().pressure());
    out.result(outputs.to(), secant.to().pressure());
    initialVoidRatio.ifPresent(
        e0 -> out.result(outputs.compressibility(), secant.compressibility(e0)));
    beta.ifPresent(
        factor -> {
          out.result(BETA, factor);
          out.result(outputs.unconfined(), Secant.unconfined(modulus, factor));
        });
  }

  /** Fills the columns of {@link #FIRST} but the range. */
  void fill(DerivedTable.Line line, Secant secant) {
    line.set(FIRST.compressibility(), initialVoidRatio.map(secant::compressibility));
    if (secant.compresses()) {
      Value modulus = secant.modulus();
      line.set(FIRST.modulus(), modulus)
          .set(FIRST.unconfined(), beta.map(factor -> Secant.unconfined(modulus, factor)));
    }
  }

  private CurvePoint end(Curve curve, Value pressure, NumberField field) {
    CurvePoint point =
        curve
            .at(pressure)
            .orElseThrow(
                () ->
                    new Refusal(
                        "5.4.6.4",
                        TERMS.text(
                            "range-outside",
                            pressure,
                            curve.first().pressure(),
                            curve.last().pressure()),
                        Address.of(field)));
    if (point.step().isEmpty() && point.megapascals() > 0) {
      out.add(
          Finding.info("5.4.6.4", TERMS.text("range-interpolated", pressure))
              .at(Address.of(field)));
    }
    return point;
  }

  /** A stretch of first loading that spans the range, and so holds no creep gathered in a loop. */
  private static Optional<Curve> unbroken(LoadPath path, Value from, Value to) {
    return path.runs(LoadPath.Branch.LOADING).stream()
        .map(LoadPath.Run::curve)
        .filter(curve -> spans(curve, from, to))
        .findFirst();
  }

  private static Optional<Value> beta(Sheet sheet) {
    return sheet
        .find(GIVEN_BETA)
        .or(
            () ->
                sheet
                    .find(POISSON)
                    .map(
                        nu ->
                            ELASTIC.gives(
                                1 - 2 * nu.in(ONE) * nu.in(ONE) / (1 - nu.in(ONE)), ONE, nu)))
        .or(
            () ->
                sheet
                    .find(SoilFields.SOIL)
                    .map(BETAS::get)
                    .map(tabled -> TABLED.gives(tabled, ONE)));
  }
}
