package org.gruntlab.methods.frozen.creep;

import static org.gruntlab.method.unit.Units.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.compression.CompressionFields;

/** Reads a deformation since the start of the test, from gauges or from a column that states it. */
public final class Travel {
  private static final Terms TERMS = CreepFields.TERMS;

  /** More than this at the instant of loading is more likely a gauge's zero than a deformation. */
  private static final double ZERO_MM = 0.05;

  /**
   * A gauge drifts with the cold by this much; a step back beyond the second is a row out of place.
   */
  private static final double DRIFT_MM = 0.02;

  private static final double SLIP_MM = 0.1;

  private final Columns columns;
  private final Start start;
  private final List<NumberField> gauges;
  private final int sign;
  private final Formula change;

  /** The column of the deformation itself, and those of its gauges. */
  public record Columns(String clause, NumberField stated, List<NumberField> gauges) {
    boolean isRead(Row row) {
      return row.has(stated) || gauges.stream().anyMatch(row::has);
    }
  }

  /**
   * The first reading of a test.
   *
   * @param unloaded whether it was taken with no load
   * @param initial whether it was taken with no load or as the load went on
   */
  public record Start(Row row, boolean unloaded, boolean initial) {}

  /** Gauges are the raw readings, so they win where the first row has both. */
  public Travel(Columns columns, Start start, boolean falling) {
    this.columns = columns;
    this.start = start;
    gauges = columns.gauges().stream().filter(start.row()::has).toList();
    sign = falling ? -1 : 1;
    change =
        new Formula(
            columns.clause(), Basis.READ, columns.stated().symbol(), TERMS.text("formula.change"));
  }

  /** The travel in the sheet's direction, with a warning if a stated one does not begin at zero. */
  public static Travel of(Sheet sheet, Columns columns, Start start, OutcomeBuilder out) {
    Travel travel =
        new Travel(
            columns, start, sheet.is(CreepFields.DIRECTION, CompressionFields.Direction.FALLING));
    travel.warnUnlessZeroed(out);
    return travel;
  }

  /** A stated deformation that does not begin at zero may be a gauge's reading. */
  public void warnUnlessZeroed(OutcomeBuilder out) {
    if (start.initial()) {
      find(start.row())
          .filter(first -> Math.abs(first.in(MM)) > ZERO_MM)
          .ifPresent(
              first ->
                  out.add(
                      Finding.warning(
                              "",
                              TERMS.text(
                                  "not-zeroed",
                                  columns.stated(),
                                  first,
                                  columns.gauges().getFirst()))
                          .at(start.row().address(columns.stated()))));
    }
  }

  /** The rows that hold a reading. The others, such as those of a temperature alone, get a note. */
  public static List<Row> readRows(List<Row> rows, Columns columns, OutcomeBuilder out) {
    Map<Boolean, List<Row>> parts =
        rows.stream().collect(Collectors.partitioningBy(columns::isRead));
    if (parts.get(true).isEmpty()) {
      throw rows.getFirst().missing(columns.stated());
    }
    if (!parts.get(false).isEmpty()) {
      out.add(
          Finding.info("", TERMS.text("skipped", Text.of(parts.get(false).size())))
              .at(parts.get(false).getFirst().address()));
    }
    return parts.get(true);
  }

  /** Refuses a deformation that goes far back, and warns of one that goes back a little. */
  public static void checkGrowth(List<Moment> moments, OutcomeBuilder out) {
    double farthest = 0;
    boolean warned = false;
    for (Moment moment : moments) {
      double back = farthest - moment.millimetres();
      if (!Limits.atMost(back, DRIFT_MM)) {
        Text message =
            TERMS.text(
                "goes-back",
                MM.of(farthest),
                moment.travel().quantity().to(MM),
                CreepFields.DIRECTION);
        if (back > Math.min(SLIP_MM, farthest / 2)) {
          throw new Refusal("", message, moment.row().address());
        }
        if (!warned) {
          out.add(Finding.warning("", message).at(moment.row().address()));
        }
        warned = true;
      }
      farthest = Math.max(farthest, moment.millimetres());
    }
  }

  /** Whether the deformation comes from gauges. */
  public boolean isGauged() {
    return !gauges.isEmpty();
  }

  public Value get(Row row) {
    return find(row).orElseThrow(() -> row.missing(columns.stated()));
  }

  /** Nothing if the row has no reading. Every gauge in use must be read, or the mean would jump. */
  public Optional<Value> find(Row row) {
    if (!columns.isRead(row)) {
      return Optional.empty();
    }
    if (isGauged() ? !start.initial() : !row.has(columns.stated())) {
      throw new Refusal(columns.clause(), TERMS.text("no-zero"), start.row().address());
    }
    if (isGauged()) {
      return Optional.of(meanChange(row, gauges, sign));
    }
    boolean offset =
        start.unloaded()
            && start.row().find(columns.stated()).filter(zero -> zero.in(MM) != 0).isPresent();
    return Optional.of(
        offset ? meanChange(row, List.of(columns.stated()), 1) : row.get(columns.stated()));
  }

  private Value meanChange(Row row, List<NumberField> read, int direction) {
    List<Value> inputs = new ArrayList<>();
    double sum = 0;
    for (NumberField gauge : read) {
      Value now = row.get(gauge);
      Value zero = start.row().get(gauge);
      inputs.add(now);
      inputs.add(zero.as(zero.symbol() + "(0)", MM));
      sum += direction * (now.in(MM) - zero.in(MM));
    }
    return change.gives(sum / read.size(), MM, inputs);
  }
}
