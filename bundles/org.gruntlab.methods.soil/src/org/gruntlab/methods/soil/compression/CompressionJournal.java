package org.gruntlab.methods.soil.compression;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** The derived table {@code readings}: the columns of the compression journals (appendix А). */
public final class CompressionJournal {
  private static final Terms TERMS = CompressionFields.TERMS;
  private static final Rounding MICRONS = Rounding.decimals(3);

  public static final Output.Numeric STAGE = TERMS.output("stage", "", ONE, Rounding.decimals(0));
  public static final Output.Numeric PRESSURE =
      TERMS.output("pressure", "p", MPA, Rounding.upTo(4));
  public static final Output.Numeric SETTLEMENT = TERMS.output("net_settlement", "Δh", MM, MICRONS);
  public static final Output.Numeric STRAIN =
      TERMS.output("strain", "ε", ONE, Rounding.decimals(4));

  /** Left empty, for the method that finds a structural strength to fill. */
  public static final Output.Numeric STRUCTURAL_STRENGTH =
      TERMS.output("p_str", "p_str", MPA, Rounding.upTo(4));

  private static final Output.Numeric TEMPERATURE =
      TERMS.output("temperature", "T", CELSIUS, Rounding.decimals(1));
  private static final Output.Numeric ELAPSED =
      TERMS.output("elapsed", "t", HOUR, Rounding.decimals(3));
  private static final List<Output.Numeric> GAUGES =
      List.of(
          TERMS.output("gauge_1", "n_1", MM, MICRONS), TERMS.output("gauge_2", "n_2", MM, MICRONS));
  private static final Output.Numeric MEAN = TERMS.output("gauge_mean", "n", MM, MICRONS);
  private static final Output.Numeric GROSS = TERMS.output("settlement", "Δh_i", MM, MICRONS);
  private static final Output.Numeric CORRECTION = TERMS.output("correction", "Δ", MM, MICRONS);

  private CompressionJournal() {}

  /** One line for each reading. The method must declare the field of the temperature. */
  public static DerivedTable of(Sheet sheet, List<Compression> specimens) {
    return of(sheet, specimens, List.of(), (line, reading) -> {});
  }

  /** The same with a method's own columns, which it fills for each reading. */
  public static DerivedTable of(
      Sheet sheet,
      List<Compression> specimens,
      List<Output> own,
      BiConsumer<DerivedTable.Line, Reading> fill) {
    Stream<Output> shared =
        Stream.of(
            JournalColumns.SPECIMEN,
            JournalColumns.DATE,
            TEMPERATURE,
            JournalColumns.CLOCK,
            ELAPSED,
            STAGE,
            PRESSURE,
            STRUCTURAL_STRENGTH,
            GAUGES.getFirst(),
            GAUGES.getLast(),
            MEAN,
            GROSS,
            CORRECTION,
            SETTLEMENT,
            STRAIN);
    DerivedTable.Builder table =
        TERMS.derived(
            "readings",
            Stream.concat(Stream.concat(shared, own.stream()), Stream.of(JournalColumns.NOTE))
                .toArray(Output[]::new));
    Optional<Value> temperature = sheet.find(CompressionFields.TEMPERATURE);
    for (Compression specimen : specimens) {
      for (LoadStep step : specimen.steps()) {
        for (Reading reading : step.readings()) {
          DerivedTable.Line line =
              JournalColumns.line(table, reading.row())
                  .set(JournalColumns.SPECIMEN, Text.of(specimen.specimen()))
                  .set(
                      TEMPERATURE,
                      reading.row().find(CompressionFields.TEMPERATURE).or(() -> temperature))
                  .set(STAGE, ONE.of(step.number()))
                  .set(PRESSURE, reading.row().find(CompressionFields.PRESSURE).or(step::load));
          fill.accept(measurements(line, reading), reading);
        }
      }
    }
    return table.build();
  }

  private static DerivedTable.Line measurements(DerivedTable.Line line, Reading reading) {
    List<Value> gauges = reading.gauges();
    for (int i = 0; i < Math.min(gauges.size(), GAUGES.size()); i++) {
      line.set(GAUGES.get(i), gauges.get(i));
    }
    gauges.stream()
        .mapToDouble(gauge -> gauge.in(MM))
        .average()
        .ifPresent(mean -> line.set(MEAN, MM.of(mean)));
    return line.set(ELAPSED, reading.elapsed())
        .set(GROSS, reading.gross())
        .set(CORRECTION, reading.correction())
        .set(SETTLEMENT, reading.net())
        .set(STRAIN, reading.strain());
  }
}
