package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** The derived tables: those of journals 2a and 2b, and the specimens' moduli. */
final class UniaxialJournal {
  private static final Terms TERMS = UniaxialInputs.TERMS;
  private static final Rounding THOUSANDTHS = Rounding.decimals(3);

  static final Output.Numeric STRESS = TERMS.output("axial_stress", "σ", MPA, THOUSANDTHS);
  private static final Output.Numeric FORCE = TERMS.output("axial_force", "F", KN, THOUSANDTHS);
  private static final Output.Numeric FAILURE_STRAIN =
      TERMS.output("failure_strain", "ε", ONE, THOUSANDTHS);
  private static final Output.Numeric FROM = TERMS.output("range_from", "σ_a", MPA, THOUSANDTHS);
  private static final Output.Numeric TO = TERMS.output("range_to", "σ_b", MPA, THOUSANDTHS);

  private UniaxialJournal() {}

  /** Journal 2a. A tenth of a megapascal would hide the strength of a clay. */
  static DerivedTable strengths(List<Failure> failures, Sheet sheet) {
    Rounding rounding =
        UniaxialInputs.ROCK.holdsFor(sheet) ? UniaxialResults.STRENGTH.rounding() : THOUSANDTHS;
    Map<UniaxialInputs.Moisture, Output.Numeric> forces =
        new EnumMap<>(UniaxialInputs.Moisture.class);
    Map<UniaxialInputs.Moisture, Output.Numeric> strengths =
        new EnumMap<>(UniaxialInputs.Moisture.class);
    for (UniaxialInputs.Moisture moisture : UniaxialInputs.Moisture.values()) {
      String key = UniaxialResults.strengthIn(moisture).key();
      forces.put(moisture, TERMS.output(key.replace("R_c", "F"), "F", KN, THOUSANDTHS));
      strengths.put(moisture, TERMS.output(key, "R_c", MPA, rounding));
    }
    List<Output> columns =
        new ArrayList<>(
            List.of(JournalColumns.SPECIMEN, JournalColumns.DATE, JournalColumns.CLOCK));
    columns.addAll(forces.values());
    columns.add(FAILURE_STRAIN);
    columns.addAll(strengths.values());
    columns.add(JournalColumns.NOTE);
    DerivedTable.Builder table = TERMS.derived("strengths", columns.toArray(Output[]::new));
    for (Failure failure : failures) {
      Peak peak = failure.peak();
      Row row = peak.at().row();
      JournalColumns.line(table, row)
          .set(JournalColumns.SPECIMEN, Text.of(failure.loading().specimen().label()))
          .set(forces.get(failure.loading().moisture()), failure.force())
          .set(FAILURE_STRAIN, peak.strain())
          .set(strengths.get(failure.loading().moisture()), failure.strength())
          .set(
              JournalColumns.NOTE,
              row.find(SpecimenFields.NOTE)
                  .map(note -> note.plus("; ", peak.pick()))
                  .orElse(peak.pick().text()));
    }
    return table.build();
  }

  /** Journal 2b, for each specimen that has more than its failure load. */
  static DerivedTable readings(List<Loading> loadings, Sheet sheet) {
    double scale = Math.pow(10, sheet.get(UniaxialInputs.STRAIN_EXPONENT).in(ONE));
    List<GaugeColumns> directions =
        Stream.of(Direction.values()).map(direction -> GaugeColumns.of(direction, scale)).toList();
    List<Output> columns = new ArrayList<>(List.of(JournalColumns.SPECIMEN, FORCE, STRESS));
    directions.forEach(direction -> columns.addAll(direction.all()));
    DerivedTable.Builder table = TERMS.derived("readings", columns.toArray(Output[]::new));
    for (Loading loading : loadings.stream().filter(one -> one.readings().size() > 1).toList()) {
      for (Reading reading : loading.readings()) {
        DerivedTable.Line line =
            table
                .line(reading.row())
                .set(JournalColumns.SPECIMEN, Text.of(loading.specimen().label()))
                .set(FORCE, reading.force())
                .set(STRESS, reading.stress());
        directions.forEach(direction -> direction.fill(line, reading));
      }
    }
    return table.build();
  }

  static DerivedTable moduli(List<Moduli> all) {
    DerivedTable.Builder table =
        TERMS.derived(
            "moduli",
            JournalColumns.SPECIMEN,
            FROM,
            TO,
            UniaxialResults.MODULUS,
            UniaxialResults.RATIO,
            UniaxialResults.ELASTIC_MODULUS,
            UniaxialResults.POISSON);
    for (Moduli moduli : all) {
      table
          .line()
          .set(JournalColumns.SPECIMEN, Text.of(moduli.loading().specimen().label()))
          .set(FROM, moduli.from())
          .set(TO, moduli.to())
          .set(UniaxialResults.MODULUS, moduli.loaded().modulus())
          .set(UniaxialResults.RATIO, moduli.loaded().ratio())
          .set(UniaxialResults.ELASTIC_MODULUS, moduli.unloaded().map(Moduli.Secant::modulus))
          .set(UniaxialResults.POISSON, moduli.unloaded().flatMap(Moduli.Secant::ratio));
    }
    return table.build();
  }

  /**
   * One direction's columns of journal 2b. The form has one column for the gauges past the second.
   */
  private record GaugeColumns(
      Direction direction,
      double scale,
      Output.Numeric first,
      Output.Numeric second,
      Output.Verbal more,
      Output.Numeric mean,
      Output.Numeric change,
      Output.Numeric strain) {
    static GaugeColumns of(Direction direction, double scale) {
      return new GaugeColumns(
          direction,
          scale,
          copy(direction.gauges().get(0)),
          copy(direction.gauges().get(1)),
          TERMS.verbal(direction.key("gauge_n")),
          TERMS.output(direction.key("mean"), "", MM, Rounding.decimals(4)),
          TERMS.output(
              direction.key("displacement"),
              direction.displacement().symbol(),
              MM,
              Rounding.decimals(4)),
          TERMS.output(
              direction.key("scaled"),
              direction.strain().symbol() + "·10^x",
              ONE,
              Rounding.decimals(Math.max(0, 6 - (int) Math.round(Math.log10(scale))))));
    }

    private static Output.Numeric copy(NumberField gauge) {
      return TERMS.output(gauge.key(), gauge.symbol(), MM, THOUSANDTHS);
    }

    List<Output> all() {
      return List.of(first, second, more, mean, change, strain);
    }

    void fill(DerivedTable.Line line, Reading reading) {
      Row row = reading.row();
      List<NumberField> gauges = direction.gauges();
      List<Text> rest =
          gauges.stream()
              .skip(2)
              .flatMap(gauge -> row.find(gauge).stream())
              .map(value -> THOUSANDTHS.text(value.in(MM)))
              .toList();
      line.set(first, row.find(gauges.get(0)))
          .set(second, row.find(gauges.get(1)))
          .set(
              more,
              Optional.of(rest)
                  .filter(texts -> !texts.isEmpty())
                  .map(texts -> Text.join("; ", texts)))
          .set(change, reading.deformation(direction).flatMap(Reading.Deformation::change))
          .set(strain, reading.strain(direction).map(value -> ONE.of(scale * value.in(ONE))));
      gauges.stream()
          .flatMap(gauge -> row.find(gauge).stream())
          .mapToDouble(value -> value.in(MM))
          .average()
          .ifPresent(average -> line.set(mean, MM.of(average)));
    }
  }
}
