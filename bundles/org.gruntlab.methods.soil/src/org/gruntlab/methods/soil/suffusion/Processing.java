package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.soil.compression.CompressionJournal;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.compression.Reading;
import org.gruntlab.methods.soil.suffusion.SuffusionInputs.State;

/** The journal's table of results: a line for each step, and one for each filtrate. */
final class Processing {
  private static final Terms TERMS = SuffusionInputs.TERMS;
  private static final Output.Numeric SUFFUSION_GAIN =
      TERMS.output("eps_sf_gain", "Δε_sf", ONE, Rounding.decimals(4));
  private static final Output.Numeric DEGREE_GAIN = SuffusionResults.degree("beta_t_gain", "Δβ_t");

  private final DerivedTable.Builder table =
      TERMS.derived(
          "processing",
          CompressionJournal.PRESSURE,
          CompressionJournal.SETTLEMENT,
          CompressionJournal.STRAIN,
          SuffusionResults.COLLAPSE,
          SuffusionResults.SWELL,
          SuffusionResults.SUFFUSION,
          SuffusionResults.INITIAL_PRESSURE,
          SUFFUSION_GAIN,
          SuffusionResults.DEGREE,
          DEGREE_GAIN,
          SuffusionResults.CORRECTED_DEGREE,
          JournalColumns.NOTE);
  private final Optional<ThreeCurves> curves;
  private Optional<Value> initialPressure;

  Processing(Optional<ThreeCurves> curves, Optional<Value> initialPressure) {
    this.curves = curves;
    this.initialPressure = initialPressure;
  }

  void add(Course course) {
    Trial trial = course.trial();
    Optional<LoadStep> flow = trial.steps(State.LEACHED).stream().findFirst();
    for (LoadStep step : trial.compression().steps()) {
      boolean listed = false;
      if (flow.filter(first -> first == step).isPresent() && course.leaching().isPresent()) {
        Leaching leaching = course.leaching().get();
        addFiltrates(course, leaching, step);
        listed =
            leaching.filtrates().getLast().row() == step.last().row()
                && trial.role() != State.LEACHED;
      }
      if (!listed && (step.number() > 0 || step.strain().in(ONE) != 0)) {
        addStep(course, step);
      }
    }
  }

  DerivedTable build() {
    return table.build();
  }

  private void addStep(Course course, LoadStep step) {
    Trial trial = course.trial();
    State state = trial.stateOf(step);
    DerivedTable.Line line = line(trial, step, step.last().row(), Optional.of(step.last()));
    Optional<ThreeCurves> compared = curves.filter(all -> state == trial.role());
    if (state == State.SOAKED) {
      compared
          .flatMap(all -> all.wetting(step.pressure()))
          .or(() -> course.underLoad().flatMap(OneCurve::wetting))
          .ifPresent(wetting -> Wetting.give(wetting, line::set));
    } else if (state == State.LEACHED) {
      Optional<Value> suffusion =
          compared
              .flatMap(all -> all.suffusion(step.pressure()))
              .or(() -> course.underLoad().map(own -> own.suffusionAt(step.last())));
      line.set(SuffusionResults.SUFFUSION, suffusion);
      if (compared.isPresent() && initialPressure.filter(step.pressure()::atLeast).isPresent()) {
        line.set(SuffusionResults.INITIAL_PRESSURE, initialPressure);
        initialPressure = Optional.empty();
      }
    }
  }

  private void addFiltrates(Course course, Leaching leaching, LoadStep step) {
    double degreeBefore = 0;
    Optional<Double> strainBefore = Optional.of(0.0);
    for (Leaching.Filtrate filtrate : leaching.filtrates()) {
      Optional<Value> suffusion =
          filtrate
              .reading()
              .flatMap(reading -> course.underLoad().map(own -> own.suffusionAt(reading)));
      double degree = leaching.at(filtrate, leaching.degree().orElse(leaching.best())).amount();
      line(course.trial(), step, filtrate.row(), filtrate.reading())
          .set(SuffusionResults.SUFFUSION, suffusion)
          .set(
              SUFFUSION_GAIN,
              strainBefore.flatMap(before -> suffusion.map(now -> ONE.of(now.in(ONE) - before))))
          .set(SuffusionResults.DEGREE, leaching.degree().map(end -> leaching.at(filtrate, end)))
          .set(DEGREE_GAIN, ONE.of(degree - degreeBefore))
          .set(
              SuffusionResults.CORRECTED_DEGREE,
              leaching.corrected().map(end -> leaching.at(filtrate, end)));
      degreeBefore = degree;
      strainBefore = suffusion.map(now -> now.in(ONE));
    }
  }

  private DerivedTable.Line line(Trial trial, LoadStep step, Row row, Optional<Reading> reading) {
    return table
        .line(row)
        .set(CompressionJournal.PRESSURE, step.pressure())
        .set(CompressionJournal.SETTLEMENT, reading.map(Reading::settlement))
        .set(CompressionJournal.STRAIN, reading.map(Reading::strain))
        .set(
            JournalColumns.NOTE,
            curves.isPresent()
                ? TERMS.text("note", Text.of(trial.specimen().label()), trial.stateOf(step))
                : trial.stateOf(step).text());
  }
}
