package org.gruntlab.methods.frozen.creep;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;

/**
 * Splits one specimen's rows into load stages. A stage begins at a new label; with no labels, where
 * the time in the stage starts anew; with neither, where the load changes.
 *
 * @param stress a row's load over the initial area
 */
public record StageReader(
    Sheet sheet,
    Travel.Columns columns,
    Function<Row, Optional<Value>> stress,
    Function<Course, Creep> classifier,
    OutcomeBuilder out) {
  private static final Terms TERMS = CreepFields.TERMS;

  /** A rig holds its load within this share. */
  public static final double WOBBLE = 0.02;

  private record Group(String label, List<Row> rows) {}

  /**
   * Reads the stages.
   *
   * @param rulings this specimen's rows of the operator's table of stages
   * @param clause under which a stage is classed
   */
  public Staged read(List<Row> allRows, List<Row> rulings, String clause) {
    List<Row> rows = Travel.readRows(allRows, columns, out);
    List<Row> loaded = rows.stream().dropWhile(this::isUnloaded).toList();
    if (loaded.isEmpty()) {
      throw new Refusal("", TERMS.text("no-load"), rows.getFirst().address());
    }
    boolean unloaded = loaded.size() < rows.size();
    Row first = rows.get(Math.max(0, rows.size() - loaded.size() - 1));
    NumberField clock =
        loaded.getFirst().has(CreepFields.ELAPSED) && !loaded.getFirst().has(CreepFields.STAGE_TIME)
            ? CreepFields.ELAPSED
            : CreepFields.STAGE_TIME;
    Travel.Start start =
        new Travel.Start(first, unloaded, unloaded || first.get(clock).in(HOUR) == 0);
    Travel travel = Travel.of(sheet, columns, start, out);

    List<Group> groups = split(loaded, clock);
    Map<String, Row> ruled = byStage(rulings, groups);
    List<LoadStage> stages = new ArrayList<>();
    Optional<Moment> before = Optional.empty();
    double startHours = 0;
    for (Group group : groups) {
      Course course =
          course(group.rows(), clock, clock == CreepFields.ELAPSED ? startHours : 0, travel);
      Optional<Row> loadRow =
          group.rows().stream().filter(row -> stress.apply(row).isPresent()).findFirst();
      stages.add(
          new LoadStage(
              group.label(),
              loadRow,
              startHours,
              before,
              course,
              classifier.apply(course),
              Optional.ofNullable(ruled.get(group.label()))));
      before = Optional.of(course.last());
      startHours += course.hours();
    }
    Travel.checkGrowth(
        stages.stream().flatMap(stage -> stage.course().moments().stream()).toList(), out);
    checkOrder(stages, clock);
    stages.forEach(stage -> noteRuling(stage, clause));
    return new Staged(start, stages);
  }

  /**
   * The readings under one load.
   *
   * @param zeroHours what the clock showed when the load went on
   * @throws Refusal if the time runs backwards
   */
  public static Course course(List<Row> rows, NumberField clock, double zeroHours, Travel travel) {
    List<Moment> moments = new ArrayList<>();
    double latest = zeroHours;
    for (Row row : rows) {
      double shown = row.get(clock).in(HOUR);
      if (!Limits.atLeast(shown, latest)) {
        throw new Refusal("", TERMS.text("time-backwards"), row.address(clock));
      }
      double hours = Limits.atMost(shown, zeroHours) ? 0 : shown - zeroHours;
      moments.add(new Moment(row, hours, travel.get(row)));
      latest = shown;
    }
    return new Course(moments);
  }

  private boolean isUnloaded(Row row) {
    return stress
        .apply(row)
        .map(load -> load.in(MPA) == 0)
        .orElseGet(() -> row.find(CreepFields.STAGE).equals(Optional.of(Text.of(0))));
  }

  private List<Group> split(List<Row> rows, NumberField clock) {
    boolean labelled = rows.stream().anyMatch(row -> row.has(CreepFields.STAGE));
    List<Group> groups = new ArrayList<>();
    for (Row row : rows) {
      Optional<String> label = row.find(CreepFields.STAGE).map(Text::english);
      if (groups.isEmpty()
          || (labelled
              ? label.filter(own -> !own.equals(groups.getLast().label())).isPresent()
              : begins(row, groups.getLast().rows(), clock))) {
        groups.add(new Group(label.orElse(Integer.toString(groups.size() + 1)), new ArrayList<>()));
      }
      groups.getLast().rows().add(row);
    }
    return groups;
  }

  /** Equal times with another load are a table of finished stages. */
  private boolean begins(Row row, List<Row> stage, NumberField clock) {
    if (clock == CreepFields.STAGE_TIME
        && !row.get(clock).within(stage.getLast().get(clock), stage.getLast().get(clock))) {
      return row.get(clock).atMost(stage.getLast().get(clock));
    }
    return stress
        .apply(row)
        .flatMap(
            load ->
                stress
                    .apply(stage.getFirst())
                    .filter(held -> !Limits.near(load.in(MPA), held.in(MPA), WOBBLE)))
        .isPresent();
  }

  /** A ruling that fitted no stage would be dropped unseen, so it is refused. */
  private static Map<String, Row> byStage(List<Row> rulings, List<Group> groups) {
    Set<String> labels = new HashSet<>();
    for (Group group : groups) {
      if (!labels.add(group.label())) {
        throw new Refusal(
            "",
            TERMS.text("stage-twice", Text.of(group.label())),
            group.rows().getFirst().address(CreepFields.STAGE));
      }
    }
    Map<String, Row> ruled = new HashMap<>();
    for (Row row : rulings) {
      Text label = row.find(CreepFields.STAGE).orElseThrow(() -> row.missing(CreepFields.STAGE));
      if (!labels.contains(label.english()) || ruled.put(label.english(), row) != null) {
        throw new Refusal("", TERMS.text("stage-unknown", label), row.address(CreepFields.STAGE));
      }
    }
    return ruled;
  }

  /** The load must rise from stage to stage, and the time in a stage must start anew. */
  private void checkOrder(List<LoadStage> stages, NumberField clock) {
    double reached = 0;
    for (LoadStage stage : stages) {
      Optional<Value> load = stage.loadRow().flatMap(stress);
      if (load.isPresent() && Limits.atMost(load.get().in(MPA), reached)) {
        throw new Refusal(
            "", TERMS.text("load-not-rising", stage), stage.loadRow().orElseThrow().address());
      }
      reached = load.map(known -> known.in(MPA)).orElse(reached);
      Moment first = stage.course().moments().getFirst();
      if (clock == CreepFields.STAGE_TIME
          && stage.isCurve()
          && stage
              .before()
              .filter(last -> last.hours() > 0 && first.hours() >= last.hours())
              .isPresent()) {
        throw new Refusal(
            "",
            TERMS.text("clock-runs-on", stage, clock, CreepFields.ELAPSED),
            first.row().address(clock));
      }
    }
  }

  private void noteRuling(LoadStage stage, String clause) {
    stage
        .ruled()
        .ifPresent(
            kind ->
                out.add(
                    Finding.info(
                            clause,
                            TERMS.text(
                                kind == stage.found() ? "confirmed" : "overruled",
                                stage,
                                kind,
                                stage.found()))
                        .at(stage.ruling().orElseThrow().address(CreepFields.CREEP))));
  }
}
