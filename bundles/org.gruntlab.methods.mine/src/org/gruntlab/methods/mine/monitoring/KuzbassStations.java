package org.gruntlab.methods.mine.monitoring;

import static org.gruntlab.method.unit.Units.KPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Measures;

/** The loads that the source's own stations measured (table 3), to compare a station with. */
final class KuzbassStations {
  private static final Terms TERMS = MineMonitoring.TERMS;

  static final ChoiceField<Support> SUPPORT = TERMS.choice("support", Support.class);

  private static final Output.Verbal NUMBER = TERMS.verbal("station");
  private static final Output.Verbal DEPTH = TERMS.verbal("station_depth");
  private static final Output.Verbal ROCK = TERMS.verbal("station_rock");
  private static final Output.Numeric LOAD = TERMS.output("load", "P", KPA, Rounding.decimals(1));
  private static final Output.Numeric TONNES =
      TERMS.output("load_tonnes", "P", Measures.TF_PER_M2, Rounding.upTo(3));

  enum Support implements Choice {
    TUBING,
    TIMBER,
    STEEL_ARCH,
    STEEL_CONCRETE
  }

  /** The depth is in metres, and the load in tf/m². */
  private record Measurement(int number, String depth, String rock, Support support, double load) {}

  private static final List<Measurement> STATIONS =
      List.of(
          new Measurement(1, "200", "argillite", Support.TUBING, 3.96),
          new Measurement(2, "200", "argillite", Support.TUBING, 4.87),
          new Measurement(3, "200", "sandstone", Support.TUBING, 4.58),
          new Measurement(4, "200", "sandstone", Support.TUBING, 5.71),
          new Measurement(5, "200", "sandstone", Support.TUBING, 3.46),
          new Measurement(6, "200", "sandstone", Support.TUBING, 4.15),
          new Measurement(7, "200", "sandstone", Support.TUBING, 2.78),
          new Measurement(8, "100", "coal", Support.TIMBER, 4.16),
          new Measurement(9, "100", "coal", Support.TIMBER, 4.3),
          new Measurement(10, "400", "mixed", Support.TUBING, 1.63),
          new Measurement(11, "85", "sandstone", Support.TIMBER, 5.55),
          new Measurement(12, "85", "argillite", Support.TIMBER, 6.3),
          new Measurement(13, "110", "coal", Support.TIMBER, 2.42),
          new Measurement(14, "228", "sandy-clay", Support.TIMBER, 0.58),
          new Measurement(15, "300", "sandstone", Support.TIMBER, 3.5),
          new Measurement(16, "120 (?)", "argillite", Support.TUBING, 9.35),
          new Measurement(17, "260", "sandstone", Support.STEEL_ARCH, 2.85),
          new Measurement(18, "500", "siltstone", Support.STEEL_CONCRETE, 3.85),
          new Measurement(19, "250", "argillite", Support.STEEL_CONCRETE, 10.2),
          new Measurement(20, "250", "siltstone", Support.STEEL_ARCH, 0.465),
          new Measurement(21, "250", "siltstone", Support.STEEL_CONCRETE, 2.69),
          new Measurement(22, "250", "crushed-siltstone", Support.STEEL_ARCH, 6.37),
          new Measurement(23, "100", "crushed-coal", Support.STEEL_ARCH, 7.73));

  private KuzbassStations() {}

  /** The stations with the sheet's kind of support, if it names one. */
  static Optional<DerivedTable> table(Sheet sheet) {
    return sheet
        .find(SUPPORT)
        .map(
            support -> {
              DerivedTable.Builder table =
                  TERMS.derived("stations", NUMBER, DEPTH, ROCK, LOAD, TONNES);
              STATIONS.stream()
                  .filter(station -> station.support() == support)
                  .forEach(
                      station ->
                          table
                              .line()
                              .set(NUMBER, Text.of(station.number()))
                              .set(DEPTH, Text.of(station.depth()))
                              .set(ROCK, TERMS.text("rock." + station.rock()))
                              .set(LOAD, Measures.TF_PER_M2.of(station.load()))
                              .set(TONNES, Measures.TF_PER_M2.of(station.load())));
              return table.build();
            });
  }
}
