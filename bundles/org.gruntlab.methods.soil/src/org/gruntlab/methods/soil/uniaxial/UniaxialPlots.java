package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;

/** The graphs of appendix Г, and the curves of the crushed specimens. */
final class UniaxialPlots {
  private static final Terms TERMS = UniaxialInputs.TERMS;

  private UniaxialPlots() {}

  /** σ against ε1, for every curve but those that only their moduli's graph shows. */
  static Optional<Plot> curves(
      List<Loading> loadings, List<Failure> failures, List<Moduli> moduli) {
    List<Loading> drawn =
        loadings.stream()
            .filter(loading -> loading.curve().size() > 1)
            .filter(
                loading ->
                    failures.stream().anyMatch(failure -> failure.loading() == loading)
                        || moduli.stream().noneMatch(one -> one.loading() == loading))
            .toList();
    Plot.Builder plot =
        Plot.of(
            "curves",
            TERMS.text("plot.curves"),
            Axis.of(Direction.AXIAL.strain().caption(), "ε_1", PERCENT),
            Axis.of(UniaxialJournal.STRESS));
    for (int i = 0; i < drawn.size(); i++) {
      Loading loading = drawn.get(i);
      int pen = i;
      plot.series(
          loading.specimen().text(),
          Series.Style.READINGS,
          pen,
          points(plot, loading.curve(), Direction.AXIAL));
      failures.stream()
          .filter(failure -> failure.loading() == loading)
          .map(Failure::peak)
          .forEach(
              peak ->
                  peak.strain()
                      .ifPresent(
                          strain -> {
                            Point pick = plot.point(strain, peak.stress());
                            plot.series(Text.EMPTY, Series.Style.PICK, pen, List.of(pick));
                            plot.handle(handle(loading, pick, true, UniaxialInputs.PEAK_AT));
                          }));
    }
    return drawn.isEmpty() ? Optional.empty() : Optional.of(plot.build());
  }

  /** Both strains on both branches: shortening to the right, widening to the left. */
  static Plot branches(Moduli moduli) {
    Loading loading = moduli.loading();
    Plot.Builder plot =
        Plot.of(
            "branches-" + loading.specimen().label(),
            loading.about("plot.branches"),
            Axis.of(TERMS.text("plot.strains"), "−ε_2 | ε_1", PERCENT),
            Axis.of(UniaxialJournal.STRESS));
    for (Direction direction : Direction.values()) {
      addBranch(
          plot,
          direction.key("rising"),
          2 * direction.ordinal(),
          points(plot, loading.rising(), direction));
      addBranch(
          plot,
          direction.key("falling"),
          2 * direction.ordinal() + 1,
          points(plot, loading.falling(), direction));
    }
    List<Point> chord = addChord(plot, moduli, moduli.loaded());
    moduli.unloaded().ifPresent(secant -> addChord(plot, moduli, secant));
    return plot.handle(handle(loading, chord.getFirst(), false, UniaxialInputs.RANGE_FROM))
        .handle(handle(loading, chord.getLast(), false, UniaxialInputs.RANGE_TO))
        .build();
  }

  private static void addBranch(Plot.Builder plot, String name, int pen, List<Point> points) {
    if (!points.isEmpty()) {
      plot.series(TERMS.text("plot." + name), Series.Style.READINGS, pen, points);
    }
  }

  private static List<Point> addChord(Plot.Builder plot, Moduli moduli, Moduli.Secant secant) {
    List<Point> ends =
        List.of(
            plot.point(secant.lowStrain(), moduli.from()),
            plot.point(secant.highStrain(), moduli.to()));
    plot.series(Text.EMPTY, Series.Style.CONSTRUCTION, Series.NEUTRAL, ends)
        .series(Text.EMPTY, Series.Style.PICK, Series.NEUTRAL, ends);
    return ends;
  }

  private static List<Point> points(
      Plot.Builder plot, List<Reading> readings, Direction direction) {
    int side = direction == Direction.AXIAL ? 1 : -1;
    return readings.stream()
        .flatMap(
            reading ->
                reading
                    .strain(direction)
                    .map(
                        strain ->
                            plot.point(
                                ONE.of(side * strain.in(ONE)), reading.stress(), reading.row()))
                    .stream())
        .toList();
  }

  private static Handle handle(
      Loading loading, Point point, boolean horizontal, NumberField field) {
    return new Handle(
        loading.specimen().about(field.caption()),
        point,
        horizontal,
        new Handle.InRow(
            UniaxialInputs.SPECIMENS, SpecimenFields.SPECIMEN, loading.specimen().label(), field));
  }
}
