package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.consolidation.ConsolidationResults;

/** The derived tables: the journal of appendix А, and the values of each specimen. */
final class TriaxialJournal {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final Output.Verbal SPECIMEN = JournalColumns.SPECIMEN;

  static final Output.Numeric CELL = stress("cell_pressure", "σ_3");
  static final Output.Numeric PORE = stress("pore_pressure", "u");
  static final Output.Numeric DEVIATOR = stress("deviator", "σ_1 − σ_3");
  static final Output.Numeric EFFECTIVE_CELL = stress("effective_cell_pressure", "σ′_3");
  static final Output.Numeric EFFECTIVE_VERTICAL = stress("effective_vertical_stress", "σ′_1");
  static final Output.Numeric STRAIN =
      TERMS.output("axial_strain", "ε_1", ONE, Rounding.decimals(3));
  static final Output.Numeric VOLUME_STRAIN =
      TERMS.output("volumetric_strain", "ε_v", ONE, Rounding.decimals(3));
  static final Output.Numeric STAGE_TIME = minutes("stage_time", "t");
  private static final Output.Numeric VERTICAL = stress("vertical_stress", "σ_1");
  private static final Output.Numeric BACK = stress("back_pressure", "u_0");
  private static final Output.Numeric FROM = stress("modulus_from", "σ′_1,a");
  private static final Output.Numeric TO = stress("modulus_to", "σ′_1,b");
  private static final Output.Numeric TIME = minutes("time", "t");
  private static final Output.Numeric T50 = ConsolidationResults.T50;
  private static final Output.Numeric T90 = ConsolidationResults.T90;
  private static final Output.Numeric T100 =
      TERMS.output("t100", "t_100", MINUTE, Rounding.significant(3));
  private static final Output.Numeric FORCE =
      TERMS.output("axial_force", "F", KN, Rounding.decimals(3));
  private static final Output.Numeric AREA = hundredths("area", "A_i", CM2);
  private static final Output.Numeric AXIAL_GAUGE = hundredths("axial_gauge", "n", MM);
  private static final Output.Numeric SHORTENING = hundredths("axial_displacement", "Δh", MM);
  private static final Output.Numeric VOLUME_GAUGE = hundredths("volume_gauge", "n_v", CM3);
  private static final Output.Numeric VOLUME_CHANGE = hundredths("volume_change", "ΔV", CM3);
  private static final Output.Numeric HEIGHT = hundredths("shear_height", "h_c", MM);
  private static final Output.Numeric START_AREA = hundredths("shear_area", "A_c", CM2);
  private static final Output.Numeric UNEVENNESS =
      TERMS.output("unevenness", "b", ONE, Rounding.significant(3));
  private static final Output.Numeric RATIO = hundredths("pore_ratio", "Δu/Δσ_3", ONE);
  private static final Output.Numeric RATE_LIMIT =
      TERMS.output("rate_limit", "v", MM_PER_MIN, Rounding.significant(3));
  private static final Output.Numeric FINAL_WATER =
      TERMS.output("final_water", "w_k", PERCENT, Rounding.decimals(1));
  private static final Output.Verbal PICK = TERMS.verbal("pick");
  private static final Output.Verbal MODE = TERMS.verbal("failure_mode");

  private TriaxialJournal() {}

  static DerivedTable readings(List<Compression> compressions) {
    DerivedTable.Builder table =
        TERMS.derived(
            "readings",
            SPECIMEN,
            JournalColumns.DATE,
            JournalColumns.CLOCK,
            TIME,
            CELL,
            FORCE,
            AREA,
            DEVIATOR,
            PORE,
            AXIAL_GAUGE,
            SHORTENING,
            STRAIN,
            VOLUME_GAUGE,
            VOLUME_CHANGE,
            VOLUME_STRAIN,
            VERTICAL,
            JournalColumns.NOTE);
    for (Compression compression : compressions) {
      Text label = Text.of(compression.specimen().label());
      for (Reading reading : compression.readings()) {
        Row row = reading.row();
        Deformation deformation = reading.deformation();
        JournalColumns.line(table, row)
            .set(SPECIMEN, label)
            .set(TIME, row.find(TriaxialInputs.TIME))
            .set(CELL, reading.cell())
            .set(FORCE, reading.force())
            .set(AREA, reading.area())
            .set(DEVIATOR, reading.deviator())
            .set(PORE, reading.pressures().pore())
            .set(AXIAL_GAUGE, Gauge.AXIAL.asRead(row))
            .set(SHORTENING, deformation.shortening())
            .set(STRAIN, deformation.strain())
            .set(VOLUME_GAUGE, Gauge.VOLUME.asRead(row))
            .set(VOLUME_CHANGE, deformation.volumeChange())
            .set(VOLUME_STRAIN, deformation.volumeStrain())
            .set(VERTICAL, reading.vertical());
      }
    }
    return table.build();
  }

  static DerivedTable specimens(List<Compression> compressions) {
    DerivedTable.Builder table =
        TERMS.derived(
            "specimens", SPECIMEN, CELL, BACK, HEIGHT, START_AREA, UNEVENNESS, FINAL_WATER, MODE);
    for (Compression compression : compressions) {
      Specimen specimen = compression.specimen();
      line(table, specimen)
          .set(CELL, compression.first().cell())
          .set(BACK, compression.backPressure())
          .set(HEIGHT, compression.cylinder().map(Cylinder::height))
          .set(START_AREA, compression.cylinder().map(Cylinder::area))
          .set(UNEVENNESS, compression.unevenness())
          .set(FINAL_WATER, specimen.find(SpecimenFields.FINAL_WATER_CONTENT))
          .set(MODE, specimen.row().flatMap(row -> row.find(TriaxialInputs.FAILURE_MODE)));
    }
    return table.build();
  }

  static DerivedTable failures(List<Failure> failures, Scheme scheme) {
    DerivedTable.Builder table =
        TERMS.derived(
            "failures",
            SPECIMEN,
            CELL,
            STRAIN,
            DEVIATOR,
            PORE,
            EFFECTIVE_CELL,
            EFFECTIVE_VERTICAL,
            UndrainedStrength.RESULT,
            PICK);
    for (Failure failure : failures) {
      Reading state = failure.state();
      DerivedTable.Line line =
          line(table, failure.specimen())
              .set(CELL, state.cell())
              .set(STRAIN, state.deformation().strain())
              .set(DEVIATOR, state.deviator())
              .set(PORE, state.pressures().pore())
              .set(EFFECTIVE_CELL, state.pressures().effective())
              .set(EFFECTIVE_VERTICAL, state.effectiveVertical())
              .set(PICK, failure.pick());
      if (scheme == Scheme.UU) {
        line.set(UndrainedStrength.RESULT, UndrainedStrength.of(failure));
      }
    }
    return table.build();
  }

  static DerivedTable moduli(List<Moduli> all) {
    DerivedTable.Builder table =
        TERMS.derived(
            "moduli",
            SPECIMEN,
            EFFECTIVE_CELL,
            FROM,
            TO,
            Stiffness.MODULUS,
            Stiffness.POISSON,
            Stiffness.SHEAR,
            Stiffness.BULK,
            SecantModulus.RESULT);
    for (Moduli moduli : all) {
      DerivedTable.Line line =
          line(table, moduli.failure().specimen())
              .set(EFFECTIVE_CELL, moduli.pressure())
              .set(SecantModulus.RESULT, moduli.secant());
      moduli
          .stiffness()
          .ifPresent(
              found ->
                  line.set(FROM, found.range().from())
                      .set(TO, found.range().to())
                      .set(Stiffness.MODULUS, found.modulus())
                      .set(Stiffness.POISSON, found.poisson())
                      .set(Stiffness.SHEAR, found.shear())
                      .set(Stiffness.BULK, found.bulk()));
    }
    return table.build();
  }

  static DerivedTable saturation(List<Saturation> saturations) {
    DerivedTable.Builder table = TERMS.derived("saturation", SPECIMEN, CELL, BACK, PORE, RATIO);
    for (Saturation saturation : saturations) {
      for (Saturation.Step step : saturation.steps()) {
        table
            .line(step.rows().getLast())
            .set(SPECIMEN, Text.of(saturation.specimen().label()))
            .set(CELL, step.cell())
            .set(BACK, step.back())
            .set(PORE, step.pore())
            .set(RATIO, step.ratio());
      }
    }
    return table.build();
  }

  static DerivedTable consolidation(List<ConsolidationStage> stages) {
    DerivedTable.Builder table =
        TERMS.derived(
            "consolidation",
            SPECIMEN,
            JournalColumns.DATE,
            JournalColumns.CLOCK,
            CELL,
            STAGE_TIME,
            VOLUME_CHANGE,
            SHORTENING,
            JournalColumns.NOTE);
    for (ConsolidationStage stage : stages) {
      for (ConsolidationStage.Entry entry : stage.entries()) {
        JournalColumns.line(table, entry.row())
            .set(SPECIMEN, Text.of(stage.specimen().label()))
            .set(CELL, entry.cell())
            .set(STAGE_TIME, entry.time())
            .set(VOLUME_CHANGE, entry.volumeChange())
            .set(SHORTENING, entry.settlement());
      }
    }
    return table.build();
  }

  /** What saturation and consolidation gave, for the specimens of which anything is known. */
  static DerivedTable preparations(
      List<Preparation> preparations, Function<Preparation, Optional<RateLimit>> limits) {
    DerivedTable.Builder table =
        TERMS.derived(
            "preparation",
            SPECIMEN,
            Saturation.RESULT,
            T50,
            T90,
            T100,
            ConsolidationRate.RESULT,
            RATE_LIMIT);
    for (Preparation preparation : preparations) {
      Optional<ConsolidationRate> rate = preparation.rate();
      if (preparation.coefficient().isPresent()
          || preparation.t50().isPresent()
          || rate.isPresent()) {
        line(table, preparation.specimen())
            .set(Saturation.RESULT, preparation.coefficient())
            .set(T50, preparation.t50())
            .set(T90, rate.map(ConsolidationRate::t90))
            .set(T100, rate.flatMap(ConsolidationRate::t100))
            .set(ConsolidationRate.RESULT, rate.flatMap(ConsolidationRate::coefficient))
            .set(RATE_LIMIT, limits.apply(preparation).flatMap(RateLimit::speed));
      }
    }
    return table.build();
  }

  private static DerivedTable.Line line(DerivedTable.Builder table, Specimen specimen) {
    return table.line().set(SPECIMEN, Text.of(specimen.label()));
  }

  private static Output.Numeric stress(String key, String symbol) {
    return TERMS.output(key, symbol, MPA, Rounding.decimals(3));
  }

  private static Output.Numeric minutes(String key, String symbol) {
    return TERMS.output(key, symbol, MINUTE, Rounding.upTo(5));
  }

  private static Output.Numeric hundredths(String key, String symbol, Unit unit) {
    return TERMS.output(key, symbol, unit, Rounding.decimals(2));
  }
}
