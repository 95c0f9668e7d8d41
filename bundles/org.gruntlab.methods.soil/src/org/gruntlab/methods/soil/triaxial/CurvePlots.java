package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.common.Specimen;

/** The graphs that follow the readings (appendices Е and И). */
final class CurvePlots {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final Axis STRAIN = Axis.of(TriaxialJournal.STRAIN);

  /** The graph of the modulus shows the curve up to this many times the range's strain. */
  private static final double MODULUS_VIEW = 4;

  private CurvePlots() {}

  /** The strain against the deviator, with the failures and the strain limit. */
  static Optional<Plot> deviator(List<Failure> failures, Sheet sheet) {
    Plot.Builder plot =
        Plot.of(
            "curves",
            TERMS.text("plot.curves"),
            Axis.of(TriaxialJournal.DEVIATOR),
            STRAIN.reverse());
    Function<Reading, Point> point =
        reading -> plot.point(reading.deviator(), ONE.of(reading.strain()), reading.row());
    if (!addCurves(
        plot, failures, failure -> failure.state().deformation().strain().isPresent(), point)) {
      return Optional.empty();
    }
    failures.stream()
        .filter(failure -> failure.compression().isCurve())
        .forEach(
            failure ->
                plot.handle(
                    new Handle(
                        failure.specimen().text(),
                        point.apply(failure.state()),
                        false,
                        inRow(failure.specimen(), TriaxialInputs.FAILURE_AT))));
    if (TriaxialInputs.STRENGTH.holdsFor(sheet)) {
      Value limit = sheet.get(TriaxialInputs.STRAIN_LIMIT);
      double widest =
          failures.stream()
              .mapToDouble(failure -> failure.compression().peak())
              .max()
              .orElseThrow();
      plot.series(
          TERMS.text("plot.limit", limit.quantity().to(PERCENT)),
          Series.Style.CONSTRUCTION,
          Series.NEUTRAL,
          List.of(plot.point(MPA.of(0), limit), plot.point(MPA.of(widest), limit)));
    }
    return Optional.of(plot.build());
  }

  /** The measured pore pressure against the strain. */
  static Optional<Plot> porePressure(List<Failure> failures) {
    Plot.Builder plot =
        Plot.of(
            "pore_pressure",
            TERMS.text("plot.pore"),
            STRAIN,
            Axis.of(TriaxialJournal.PORE).fitted());
    boolean any =
        addCurves(
            plot,
            failures,
            failure ->
                isCurveOf(failure, reading -> SpecimenRows.HAS_PORE_PRESSURE.test(reading.row())),
            reading ->
                plot.point(
                    ONE.of(reading.strain()),
                    reading.pressures().pore().orElseThrow(),
                    reading.row()));
    return any ? Optional.of(plot.build()) : Optional.empty();
  }

  /** The volumetric strain against the axial one. */
  static Optional<Plot> volume(List<Failure> failures) {
    Plot.Builder plot =
        Plot.of(
            "volume",
            TERMS.text("plot.volume"),
            STRAIN,
            Axis.of(TriaxialJournal.VOLUME_STRAIN).reverse());
    boolean any =
        addCurves(
            plot,
            failures,
            failure ->
                isCurveOf(failure, reading -> reading.deformation().volumeStrain().isPresent()),
            reading ->
                plot.point(
                    ONE.of(reading.strain()),
                    reading.deformation().volumeStrain().orElseThrow(),
                    reading.row()));
    return any ? Optional.of(plot.build()) : Optional.empty();
  }

  /** The early part of each curve against σ′1, with the line of the modulus. */
  static Optional<Plot> modulus(List<Moduli> all) {
    Plot.Builder plot =
        Plot.of(
            "modulus",
            TERMS.text("plot.modulus"),
            Axis.of(TriaxialJournal.EFFECTIVE_VERTICAL).fitted(),
            STRAIN.reverse());
    for (int pen = 0; pen < all.size(); pen++) {
      Moduli moduli = all.get(pen);
      if (moduli.stiffness().isPresent()) {
        addModulus(plot, moduli.failure(), moduli.stiffness().get(), pen);
      }
    }
    return Optional.of(plot.build()).filter(built -> !built.series().isEmpty());
  }

  /** The pore pressure against the cell pressure, with a line at 45°. */
  static Optional<Plot> saturation(List<Saturation> saturations) {
    Plot.Builder plot =
        Plot.of(
                "saturation",
                TERMS.text("plot.saturation"),
                Axis.of(TriaxialJournal.CELL),
                Axis.of(TriaxialJournal.PORE))
            .toScale();
    for (int pen = 0; pen < saturations.size(); pen++) {
      Saturation saturation = saturations.get(pen);
      plot.series(
          saturation.specimen().text(),
          Series.Style.READINGS,
          pen,
          saturation.steps().stream()
              .map(step -> plot.point(step.cell(), step.pore(), step.rows().getLast()))
              .toList());
    }
    return saturations.stream()
        .map(saturation -> saturation.steps().getLast().cell())
        .max(Comparator.comparingDouble(cell -> cell.in(MPA)))
        .map(
            top ->
                plot.series(
                        Text.of("45°"),
                        Series.Style.CONSTRUCTION,
                        Series.NEUTRAL,
                        List.of(plot.point(MPA.of(0), MPA.of(0)), plot.point(top, top)))
                    .build());
  }

  /** A specimen's readings, with its failure marked. */
  static void addCurve(
      Plot.Builder plot, Failure failure, int pen, Function<Reading, Point> point) {
    Compression compression = failure.compression();
    plot.series(
        failure.specimen().text(),
        compression.isCurve() ? Series.Style.READINGS : Series.Style.POINTS,
        pen,
        compression.readings().stream().map(point).toList());
    if (compression.isCurve()) {
      plot.series(Text.EMPTY, Series.Style.PICK, pen, List.of(point.apply(failure.state())));
    }
  }

  static Handle.Target inRow(Specimen specimen, NumberField field) {
    return new Handle.InRow(
        TriaxialInputs.SPECIMENS, SpecimenFields.SPECIMEN, specimen.label(), field);
  }

  private static boolean isCurveOf(Failure failure, Predicate<Reading> measured) {
    return failure.compression().isCurve()
        && failure.compression().readings().stream().allMatch(measured);
  }

  /** Whether any specimen was drawn. Each keeps its pen on all graphs. */
  private static boolean addCurves(
      Plot.Builder plot,
      List<Failure> failures,
      Predicate<Failure> drawn,
      Function<Reading, Point> point) {
    int[] pens =
        IntStream.range(0, failures.size()).filter(pen -> drawn.test(failures.get(pen))).toArray();
    for (int pen : pens) {
      addCurve(plot, failures.get(pen), pen, point);
    }
    return pens.length > 0;
  }

  private static void addModulus(Plot.Builder plot, Failure failure, Stiffness stiffness, int pen) {
    Specimen specimen = failure.specimen();
    ModulusRange range = stiffness.range();
    double view =
        TriaxialInputs.DEFORMABILITY.holdsFor(specimen.sheet())
            ? 1
            : MODULUS_VIEW * range.points().getLast().strain();
    plot.series(
        specimen
            .text()
            .plus(": E = ", stiffness.modulus().quantity().text(Stiffness.MODULUS.rounding())),
        Series.Style.READINGS,
        pen,
        failure.before().stream()
            .takeWhile(reading -> reading.strain() <= view)
            .map(
                reading ->
                    plot.point(
                        MPA.of(ModulusRange.vertical(reading)),
                        ONE.of(reading.strain()),
                        reading.row()))
            .toList());
    List<Point> ends =
        Stream.of(range.from(), range.to())
            .map(stress -> plot.point(stress, ONE.of(stiffness.line().at(stress.in(MPA)))))
            .toList();
    plot.series(Text.EMPTY, Series.Style.LINE, Series.NEUTRAL, ends)
        .series(Text.EMPTY, Series.Style.PICK, pen, ends);
    plot.handle(
        new Handle(
            specimen.about(TriaxialInputs.MODULUS_FROM.caption()),
            ends.getFirst(),
            true,
            inRow(specimen, TriaxialInputs.MODULUS_FROM)));
    plot.handle(
        new Handle(
            specimen.about(TriaxialInputs.MODULUS_TO.caption()),
            ends.getLast(),
            true,
            inRow(specimen, TriaxialInputs.MODULUS_TO)));
  }
}
