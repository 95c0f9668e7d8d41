package org.gruntlab.methods.frozen.adfreeze;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.function.Function;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.frozen.creep.CreepFields;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.soil.shear.ShearJournal;

/** The three graphs of Р.3, for one specimen. */
final class BondPlots {
  private static final Terms TERMS = BondInputs.TERMS;

  private final Bond bond;
  private final boolean alone;

  /** Where there are several specimens, keys and titles tell them apart. */
  BondPlots(Bond bond, boolean alone) {
    this.bond = bond;
    this.alone = alone;
  }

  List<Plot> all() {
    return List.of(creep(), logarithmic(), againstStress());
  }

  private Plot creep() {
    Plot.Builder plot =
        start("creep", Axis.of(CreepFields.TIME_IN_STAGE), Axis.of(ShearJournal.DISPLACEMENT));
    return curves(
        plot,
        stage ->
            stage.course().moments().stream()
                .map(moment -> plot.point(HOUR.of(moment.hours()), moment.travel(), moment.row()))
                .toList());
  }

  private Plot logarithmic() {
    Plot.Builder plot =
        start(
            "logarithmic",
            Axis.of(CreepFields.TIME_IN_STAGE).scaled(Axis.Scale.LOGARITHMIC).fitted(),
            Axis.of(TERMS.text("gain"), "Δl", MM).scaled(Axis.Scale.LOGARITHMIC).fitted());
    return curves(
        plot,
        stage ->
            ShearCreep.moved(stage, stage.course().moments()).stream()
                .map(
                    moment ->
                        plot.point(
                            HOUR.of(moment.hours()),
                            MM.of(moment.millimetres() - stage.startMillimetres()),
                            moment.row()))
                .toList());
  }

  private Plot againstStress() {
    Plot.Builder plot =
        start("stages", Axis.of(ShearJournal.SHEAR_STRESS), Axis.of(ShearJournal.DISPLACEMENT));
    Function<Bond.Step, Point> end =
        step ->
            plot.point(
                step.shear(),
                step.stage().course().last().travel(),
                step.stage().course().last().row());
    plot.series(
        TERMS.text("plot.ends"), Series.Style.READINGS, 0, bond.steps().stream().map(end).toList());
    bond.strongestStable()
        .ifPresent(
            step ->
                plot.series(
                    TERMS.text("plot.resistance"), Series.Style.PICK, 1, List.of(end.apply(step))));
    return plot.build();
  }

  private Plot curves(Plot.Builder plot, Function<LoadStage, List<Point>> points) {
    for (int pen = 0; pen < bond.steps().size(); pen++) {
      Bond.Step step = bond.steps().get(pen);
      Text name =
          Text.of("τ = ")
              .plus("", step.shear().quantity().to(MPA).text(ShearJournal.SHEAR_STRESS.rounding()));
      plot.series(name, Series.Style.READINGS, pen, points.apply(step.stage()));
    }
    return plot.build();
  }

  private Plot.Builder start(String key, Axis x, Axis y) {
    Text title = TERMS.text("plot." + key);
    return alone
        ? Plot.of(key, title, x, y)
        : Plot.of(key + "-" + bond.specimen().label(), bond.specimen().about(title), x, y);
  }
}
