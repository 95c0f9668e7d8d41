package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.compression.StepChecks;
import org.gruntlab.methods.soil.oedometer.Loading;

/** The limits of 5.5 that depend on the soil and its salts, and the programme that they make. */
final class SuffusionNorms {
  private static final Terms TERMS = SuffusionInputs.TERMS;
  private static final Map<Soil, List<Double>> LEAST_DEGREES =
      Map.of(
          Soil.SAND, List.of(0.80, 0.85, 0.90, 0.95, 1.00),
          Soil.SANDY_LOAM, List.of(0.65, 0.70, 0.80, 0.90, 0.95),
          Soil.LOAM, List.of(0.60, 0.65, 0.75, 0.85, 0.90));

  private SuffusionNorms() {}

  /** Table 5.11. A salinity on a shared boundary, or in a gap, takes the stricter row. */
  static Optional<Quantity> leastDegree(Sheet sheet, Measured salinity) {
    int row =
        salinity.atLeast(PERCENT.of(5))
            ? 1
                + (int)
                    IntStream.of(10, 20, 30)
                        .filter(top -> !salinity.atMost(PERCENT.of(top)))
                        .count()
            : 0;
    return sheet
        .find(SoilFields.SOIL)
        .map(LEAST_DEGREES::get)
        .map(column -> ONE.of(column.get(row)));
  }

  /** 5.5.4.7, after the first day. */
  static Optional<Quantity> gaugeInterval(Sheet sheet) {
    return sheet
        .find(SuffusionInputs.SALTS)
        .map(salts -> DAY.of(salts == SuffusionInputs.Salts.READILY_SOLUBLE ? 1 : 3));
  }

  /** 5.5.4.8, after the second filtrate. */
  static Optional<Quantity> filtrateInterval(Sheet sheet) {
    return sheet
        .find(SuffusionInputs.SALTS)
        .map(salts -> DAY.of(salts == SuffusionInputs.Salts.READILY_SOLUBLE ? 7 : 14));
  }

  static Optional<DerivedTable> programme(Sheet sheet) {
    Programme programme =
        StepChecks.addSchedule(
            Loading.addStabilisation(Loading.addTo(new Programme(), sheet), SoilState.of(sheet)));
    if (SuffusionInputs.THREE_CURVES.holdsFor(sheet)) {
      programme.add(
          TERMS.text("programme.degree"),
          sheet.find(SuffusionInputs.SALINITY).flatMap(salinity -> leastDegree(sheet, salinity)),
          "5.5.4.5");
    }
    return programme
        .add(TERMS.text("programme.end"), Optional.of(TERMS.text("programme.end.value")), "5.5.4.6")
        .add(
            TERMS.text("programme.gauges"),
            gaugeInterval(sheet).map(interval -> TERMS.text("programme.gauges.value", interval)),
            "5.5.4.7")
        .add(
            TERMS.text("programme.filtrates"),
            filtrateInterval(sheet)
                .map(interval -> TERMS.text("programme.filtrates.value", interval)),
            "5.5.4.8")
        .build();
  }
}
