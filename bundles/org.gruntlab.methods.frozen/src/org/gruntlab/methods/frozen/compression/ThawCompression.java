package org.gruntlab.methods.frozen.compression;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.frozen.common.Cold;
import org.gruntlab.methods.frozen.common.FrozenChecks;
import org.gruntlab.methods.frozen.common.FrozenColumns;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.soil.compression.CompressionFields;
import org.gruntlab.methods.soil.compression.CompressionJournal;
import org.gruntlab.methods.soil.compression.CompressionReader;
import org.gruntlab.methods.soil.compression.LoadStep;

/** The thaw coefficient and the compressibility on thawing, in an oedometer (6.4). */
public final class ThawCompression implements Method {
  private static final Terms TERMS = Ring.TERMS;
  private static final Table READINGS = CompressionFields.readings(Thaw.STATE);

  private static final Output.Verbal STATE = TERMS.verbal("state");
  private static final Output.Numeric STRAIN =
      TERMS.output("strain", "ε_th", ONE, CompressionJournal.STRAIN.rounding());

  private static final Declaration DECLARATION =
      Ring.declare("thaw-compression", READINGS, List.of(Ring.THAWING), ThawLine.FROM, ThawLine.TO)
          .results(ThawLine.THAW, ThawLine.COMPRESSIBILITY)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    out.attempt(
        () -> Ring.programme(sheet, pressures(sheet), Ring.THAWING.clause()).ifPresent(out::add));
    out.attempt(() -> Ring.checkSpecimen(sheet, out));
    Thaw thaw =
        Thaw.of(
            sheet,
            new CompressionReader(sheet, READINGS, Ring.CLAUSE, out).splitBy(Thaw.STATE).read());
    new FrozenChecks(sheet, out).general(Ring.rows(thaw.frozen()));
    out.attempt(() -> out.add(journal(sheet, thaw)));
    out.add(table(thaw));
    out.attempt(() -> check(sheet, thaw, out));

    Plot.Builder plot =
        Plot.of(
            "thaw", TERMS.text("plot.thaw"), Axis.of(CompressionJournal.PRESSURE), Axis.of(STRAIN));
    plot.series(
        TERMS.text("plot.thawed"), Series.Style.POINTS, 0, Ring.points(plot, thaw.thawed()));
    if (Cold.isFrozen(sheet, Ring.rows(thaw.frozen()), out)) {
      out.attempt(
          () -> {
            ThawLine line = ThawLine.of(sheet, thaw.thawed(), out);
            line.draw(plot);
            line.report(out);
          });
    }
    out.add(plot.build());
  }

  private static void check(Sheet sheet, Thaw thaw, OutcomeBuilder out) {
    List<LoadStep> steps = thaw.compression().loaded();
    steps.forEach(step -> Ring.checkStep(step, Thaw.name(step), out));
    Ring.warnOfRise(steps, out);
    Ring.checkLoads(sheet, steps, out);
    if (!thaw.thawed().isEmpty()) {
      LoadStep thawing = thaw.thawed().getFirst();
      Value first = steps.getFirst().pressure();
      out.check(
          Ring.THAWING,
          FrozenChecks.matches(thawing.pressure(), first),
          thawing.address(),
          () -> TERMS.text("thawed-later", thawing.pressure(), first));
      ThawSteps.of(sheet).ifPresent(due -> due.check(sheet, thaw.thawed(), out));
    }
  }

  /** The sheet's temperature is that of the frozen soil, so a thawed reading has only its own. */
  private static DerivedTable journal(Sheet sheet, Thaw thaw) {
    Set<Row> thawed = new HashSet<>(Ring.rows(thaw.thawed()));
    Set<Row> turns =
        thaw.thawed().stream()
            .limit(1)
            .map(step -> step.readings().getFirst().row())
            .collect(Collectors.toSet());
    return CompressionJournal.of(
        sheet,
        List.of(thaw.compression()),
        List.of(),
        (line, reading) -> {
          Row row = reading.row();
          if (thawed.contains(row) && !row.has(FrozenFields.TEMPERATURE)) {
            line.clear(FrozenColumns.TEMPERATURE);
          }
          if (turns.contains(row)) {
            line.set(
                JournalColumns.NOTE,
                Text.join(
                    "; ",
                    Stream.concat(
                            Stream.of(TERMS.text("thawing")),
                            row.find(SpecimenFields.NOTE).stream())
                        .toList()));
          }
        });
  }

  private static DerivedTable table(Thaw thaw) {
    DerivedTable.Builder table =
        TERMS.derived(
            "steps", STATE, CompressionJournal.PRESSURE, CompressionJournal.SETTLEMENT, STRAIN);
    for (LoadStep step : thaw.compression().loaded()) {
      boolean thawed = Thaw.isThawed(step);
      table
          .line(step.last().row())
          .set(STATE, Thaw.STATE.captionOf(thawed ? Thaw.State.THAWED : Thaw.State.FROZEN))
          .set(CompressionJournal.PRESSURE, step.pressure())
          .set(CompressionJournal.SETTLEMENT, step.settlement())
          .set(STRAIN, Optional.of(step.strain()).filter(strain -> thawed));
    }
    return table.build();
  }

  private static Optional<Text> pressures(Sheet sheet) {
    return sheet
        .find(FrozenFields.OVERBURDEN)
        .flatMap(
            first ->
                ThawSteps.of(sheet).map(steps -> TERMS.text("programme.thaw", steps.from(first))))
        .or(() -> Optional.of(TERMS.text("programme.no-thaw")));
  }
}
