package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/** The derived tables: those of journals 6a and 6b, and each specimen's final state. */
final class SwellingJournal {
  private static final Terms TERMS = SwellingInputs.TERMS;
  private static final Rounding THOUSANDTHS = Rounding.decimals(3);

  static final Output.Numeric TIME = TERMS.output("time", "t", HOUR, Rounding.decimals(2));
  static final Output.Numeric PRESSURE = TERMS.output("pressure", "p", MPA, Rounding.upTo(4));
  static final Output.Numeric STRAIN = TERMS.output("swell", "ε_sw", ONE, THOUSANDTHS);
  private static final Output.Numeric GAUGE_1 = length("gauge_1", "n_1");
  private static final Output.Numeric GAUGE_2 = length("gauge_2", "n_2");
  private static final Output.Numeric MEAN = length("gauge_mean", "n");
  private static final Output.Numeric GROSS = length("rise", "Δh_i");
  private static final Output.Numeric CORRECTION = length("correction", "Δ");
  private static final Output.Numeric NET = length("net_rise", "Δh");
  private static final Output.Numeric SETTLEMENT = length("settlement", "s");
  private static final Output.Numeric ONSET =
      TERMS.output("onset", "t", HOUR, Rounding.decimals(2));

  private SwellingJournal() {}

  static List<DerivedTable> tables(List<Swell> swells, OutcomeBuilder out) {
    return List.of(
        readings("free", swells.stream().filter(Swell::isFree).toList()),
        readings("loaded", swells.stream().filter(swell -> !swell.isFree()).toList()),
        finals(swells, out));
  }

  private static DerivedTable readings(String key, List<Swell> swells) {
    DerivedTable.Builder table =
        TERMS.derived(
            key,
            JournalColumns.SPECIMEN,
            JournalColumns.DATE,
            JournalColumns.CLOCK,
            TIME,
            PRESSURE,
            GAUGE_1,
            GAUGE_2,
            MEAN,
            GROSS,
            CORRECTION,
            NET,
            STRAIN,
            JournalColumns.NOTE);
    for (Swell swell : swells) {
      for (Swell.Reading reading : swell.readings()) {
        Row row = reading.row();
        DerivedTable.Line line =
            JournalColumns.line(table, row)
                .set(JournalColumns.SPECIMEN, Text.of(swell.specimen().label()))
                .set(TIME, reading.time())
                .set(PRESSURE, swell.pressure())
                .set(GAUGE_1, row.find(SwellingInputs.GAUGE_1))
                .set(GAUGE_2, row.find(SwellingInputs.GAUGE_2))
                .set(GROSS, reading.gross())
                .set(CORRECTION, reading.correction())
                .set(NET, reading.net())
                .set(STRAIN, reading.strain());
        Dials.ALL.stream()
            .flatMap(gauge -> row.find(gauge).stream())
            .mapToDouble(value -> value.in(MM))
            .average()
            .ifPresent(mean -> line.set(MEAN, MM.of(mean)));
      }
    }
    return table.build();
  }

  private static DerivedTable finals(List<Swell> swells, OutcomeBuilder out) {
    DerivedTable.Builder table =
        TERMS.derived(
            "swells",
            JournalColumns.SPECIMEN,
            PRESSURE,
            SETTLEMENT,
            ONSET,
            STRAIN,
            SwellResults.WATER_CONTENT);
    for (Swell swell : swells) {
      table
          .line(swell.readings().getLast().row())
          .set(JournalColumns.SPECIMEN, Text.of(swell.specimen().label()))
          .set(PRESSURE, swell.pressure().map(Value::quantity).orElse(MPA.of(0)))
          .set(SETTLEMENT, out.attemptTo(() -> settlement(swell, out)).flatMap(found -> found))
          .set(
              ONSET,
              swell
                  .onset()
                  .filter(first -> first != swell.readings().getFirst())
                  .flatMap(Swell.Reading::time))
          .set(STRAIN, swell.strain())
          .set(
              SwellResults.WATER_CONTENT,
              swell.specimen().find(SpecimenFields.FINAL_WATER_CONTENT));
    }
    return table.build();
  }

  /** The oedometer gives under the load before wetting, so only this is corrected for it. */
  private static Optional<Quantity> settlement(Swell swell, OutcomeBuilder out) {
    return swell
        .pressure()
        .flatMap(
            pressure ->
                Dials.of(swell.specimen(), swell.loading())
                    .map(
                        dials -> {
                          Calibration apparatus =
                              Calibration.DEFORMATION.read(swell.specimen().sheet(), "5.6.2.5");
                          return MM.of(
                              -dials.rise(swell.loading().getLast()).in(MM)
                                  - (apparatus.isGiven() ? apparatus.at(pressure, out).in(MM) : 0));
                        }));
  }

  private static Output.Numeric length(String key, String symbol) {
    return TERMS.output(key, symbol, MM, THOUSANDTHS);
  }
}
