package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/**
 * Beyond the standard: the indices of the curve against lg p, and the preconsolidation pressure.
 */
final class StressHistory {
  private static final Terms TERMS = OedometerInputs.TERMS;
  private static final Rounding THREE = Rounding.significant(3);

  static final Output.Numeric COMPRESSION_INDEX = TERMS.output("C_c", "C_c", ONE, THREE);
  static final Output.Numeric RECOMPRESSION_INDEX = TERMS.output("C_r", "C_r", ONE, THREE);
  static final Output.Numeric BY_CASAGRANDE =
      TERMS.output("p_c_casagrande", "p_c", MPA, Rounding.decimals(3));
  static final Output.Numeric RATIO_BY_CASAGRANDE =
      TERMS.output("OCR_casagrande", "OCR", ONE, Rounding.decimals(1));
  static final Output.Numeric BY_BECKER =
      TERMS.output("p_c_becker", "p_c", MPA, Rounding.decimals(3));
  static final Output.Numeric RATIO_BY_BECKER =
      TERMS.output("OCR_becker", "OCR", ONE, Rounding.decimals(1));

  private static final Formula UNLOADING =
      new Formula("", Basis.BEYOND_STANDARD, "C_r", "(e_1 − e_2)/lg(p_2/p_1)");
  private static final Formula RATIO = new Formula("", Basis.BEYOND_STANDARD, "OCR", "p_c/σ′_zg");

  private final Sheet sheet;
  private final LoadPath path;
  private final Optional<Value> initialVoidRatio;
  private final OutcomeBuilder out;

  StressHistory(Sheet sheet, LoadPath path, Optional<Value> initialVoidRatio, OutcomeBuilder out) {
    this.sheet = sheet;
    this.path = path;
    this.initialVoidRatio = initialVoidRatio;
    this.out = out;
  }

  void give() {
    Optional<VirginLine> virgin =
        out.attemptTo(() -> VirginLine.of(sheet, path, out)).flatMap(found -> found);
    Optional<VirginLine> yielding = virgin.filter(this::showsYield);
    Optional<Casagrande> casagrande =
        initialVoidRatio.flatMap(e0 -> yielding.flatMap(line -> casagrande(line, e0)));
    initialVoidRatio.ifPresent(
        e0 -> {
          virgin.ifPresent(line -> out.result(COMPRESSION_INDEX, line.index(e0)));
          Optional<Secant> unloading = out.attemptTo(this::unloading).flatMap(found -> found);
          unloading.ifPresent(secant -> giveRecompression(secant, e0));
          out.add(HistoryPlots.logarithmic(path, e0, virgin, casagrande, unloading));
        });
    yielding.ifPresent(line -> giveBecker(line, casagrande));
  }

  /** Sand steepens against lg p whatever its history. */
  private boolean showsYield(VirginLine line) {
    if (sheet.is(SoilFields.SOIL, Soil.SAND)) {
      return false;
    }
    if (!line.followsYield()) {
      out.add(Finding.info("", TERMS.text("no-yield")));
      return false;
    }
    if (line.isStillSteepening() && !sheet.has(OedometerInputs.VIRGIN_FROM)) {
      out.add(Finding.info("", TERMS.text("still-steepening")));
    }
    return true;
  }

  private Optional<Casagrande> casagrande(VirginLine line, Value e0) {
    Optional<Casagrande> found =
        Casagrande.of(line, e0, OedometerInputs.override(sheet, OedometerInputs.BEND_AT, out));
    found.ifPresentOrElse(
        construction -> givePressure(BY_CASAGRANDE, RATIO_BY_CASAGRANDE, construction.pressure()),
        () ->
            out.add(
                Finding.info("", TERMS.text("no-casagrande"))
                    .at(Address.of(OedometerInputs.BEND_AT))));
    return found;
  }

  /** The soil has surely borne its overburden, unless the curve shows that it yields earlier. */
  private void giveBecker(VirginLine line, Optional<Casagrande> casagrande) {
    double bend =
        casagrande
            .map(construction -> Math.pow(10, construction.bend()))
            .orElse(line.straight().first().megapascals());
    double automatic =
        sheet
            .find(Loading.OVERBURDEN)
            .map(overburden -> overburden.in(MPA))
            .filter(overburden -> overburden < bend)
            .orElse(bend / 2);
    Quantity elasticTo =
        OedometerInputs.override(sheet, OedometerInputs.ELASTIC_TO, out)
            .map(Value::quantity)
            .orElse(MPA.of(Math.max(automatic, path.firstLoading().points().get(1).megapascals())));
    Becker.of(path, line, elasticTo)
        .ifPresentOrElse(
            becker -> {
              givePressure(BY_BECKER, RATIO_BY_BECKER, becker.pressure());
              out.add(HistoryPlots.work(becker, line));
            },
            () ->
                out.add(
                    Finding.info("", TERMS.text("no-becker"))
                        .at(Address.of(OedometerInputs.ELASTIC_TO))));
  }

  private void givePressure(Output.Numeric pressure, Output.Numeric ratio, Value found) {
    out.result(pressure, found);
    sheet
        .find(Loading.OVERBURDEN)
        .ifPresent(
            overburden ->
                out.result(
                    ratio,
                    RATIO.gives(found.in(MPA) / overburden.in(MPA), ONE, found, overburden)));
  }

  /** Between the ends of the first unloading, short of zero pressure. */
  private Optional<Secant> unloading() {
    Optional<Value> least = OedometerInputs.override(sheet, OedometerInputs.UNLOADING_TO, out);
    return path.runs(LoadPath.Branch.UNLOADING).stream()
        .findFirst()
        .map(
            run ->
                run.curve().points().stream()
                    .filter(
                        point ->
                            point.megapascals() > 0
                                && least
                                    .filter(limit -> !point.pressure().atLeast(limit))
                                    .isEmpty())
                    .toList())
        .filter(points -> points.size() > 1)
        .map(points -> new Secant(points.getFirst(), points.getLast()))
        .filter(Secant::compresses);
  }

  private void giveRecompression(Secant secant, Value e0) {
    Value low = secant.from().voidRatio(e0).as("e_1", ONE);
    Value high = secant.to().voidRatio(e0).as("e_2", ONE);
    out.result(
        RECOMPRESSION_INDEX,
        UNLOADING.gives(
            (low.in(ONE) - high.in(ONE)) / (secant.to().log() - secant.from().log()),
            ONE,
            low,
            high,
            secant.from().pressure().as("p_1", MPA),
            secant.to().pressure().as("p_2", MPA)));
  }
}
