package org.gruntlab.methods.soil.compression;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SpecimenFields;

/**
 * Turns rows of gauge readings, settlements, strains or void ratios into load steps. The method
 * must declare {@link SpecimenFields#HEIGHT}, {@link CompressionFields#DIRECTION} and the table of
 * {@link Calibration#DEFORMATION}.
 */
public final class CompressionReader {
  private final Sheet sheet;
  private final Table table;
  private final String clause;
  private final OutcomeBuilder out;
  private Channel channel = Channel.USUAL;
  private Optional<ChoiceField<?>> state = Optional.empty();
  private Cells specimenCells;
  private boolean oneStep;

  /**
   * Starts a reader.
   *
   * @param clause that defines the deformation and the strain, for traces and findings
   */
  public CompressionReader(Sheet sheet, Table table, String clause, OutcomeBuilder out) {
    this.sheet = sheet;
    this.table = table;
    this.clause = clause;
    this.out = out;
    specimenCells = sheet;
  }

  /** A change in this column begins a step, as thawing or soaking does under the same pressure. */
  public CompressionReader splitBy(ChoiceField<?> column) {
    state = Optional.of(column);
    return this;
  }

  /** Reads the deformation from other columns than the usual. */
  public CompressionReader from(Channel other) {
    channel = other;
    return this;
  }

  /** Takes the specimen's height from these cells, and not from the sheet's field. */
  public CompressionReader heightFrom(Cells cells) {
    specimenCells = cells;
    return this;
  }

  /** All rows are one step, whose pressure may be a field of the sheet, or unknown. */
  public CompressionReader asOneStep() {
    oneStep = true;
    return this;
  }

  /** Reads the whole table as specimen 1. */
  public Compression read() {
    return read("1", sheet.requireRows(table));
  }

  /**
   * Reads one specimen's rows. A row with no deformation is passed over, with a note.
   *
   * @throws Refusal if a cell is unreadable, or a reading cannot be turned into a strain
   */
  public Compression read(String specimen, List<Row> rows) {
    Columns columns = new Columns(table, channel);
    StepSplitter splitter = new StepSplitter(columns, state, out);
    List<StepRows> groups =
        oneStep
            ? splitter.whole(rows, sheet.find(CompressionFields.PRESSURE))
            : splitter.split(rows);
    Timing timing = new Timing(groups, out);
    Gauging gauging = new Gauging(sheet, columns, groups, clause, out);
    Straining straining = new Straining(sheet, specimenCells, columns, groups, clause, out);
    List<LoadStep> steps = new ArrayList<>();
    int count = 0;
    for (StepRows group : groups) {
      List<Timing.Moment> moments = timing.next(group);
      List<Gauging.Travel> travels = gauging.next(group);
      List<Reading> readings = new ArrayList<>();
      for (int i = 0; i < moments.size(); i++) {
        readings.add(
            straining.reading(group.rows().get(i), moments.get(i), travels.get(i), gauging.sign()));
      }
      boolean start = count == 0 && isStart(group, readings, steps.isEmpty());
      count += start ? 0 : 1;
      steps.add(
          new LoadStep(
              start ? 0 : group.stage().filter(stage -> stage > 0).orElse(count),
              group.pressure(),
              group.stateRow(),
              List.copyOf(readings)));
    }
    return new Compression(specimen, straining.initialVoidRatio(), List.copyOf(steps));
  }

  /** No load yet, or a lone first reading with no strain, which is taken under the seating load. */
  private boolean isStart(StepRows group, List<Reading> readings, boolean first) {
    return !oneStep
        && (group.megapascals() == 0
            || first && readings.size() == 1 && readings.getFirst().strain().in(ONE) == 0);
  }
}
