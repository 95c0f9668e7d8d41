package org.gruntlab.methods.frozen.creep;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.frozen.common.FrozenColumns;

/** The load stages of one specimen, in order; there is at least one. */
public record Staged(Travel.Start start, List<LoadStage> stages) {
  /** Every reading of the test, with the time and the deformation since the one before it. */
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    double hours = 0;
    double millimetres = 0;
    for (LoadStage stage : stages) {
      for (Moment moment : stage.course().moments()) {
        double elapsed = stage.startHours() + moment.hours();
        entries.add(
            new Entry(
                stage,
                moment,
                HOUR.of(elapsed),
                HOUR.of(elapsed - hours),
                MM.of(moment.millimetres() - millimetres)));
        hours = elapsed;
        millimetres = moment.millimetres();
      }
    }
    return entries;
  }

  /** A line of a journal. */
  public record Entry(
      LoadStage stage, Moment moment, Quantity elapsed, Quantity interval, Quantity increment) {
    /** Nothing if no time has passed. */
    public Optional<Quantity> rate() {
      return Optional.of(interval.in(HOUR))
          .filter(hours -> hours > 0)
          .map(hours -> FrozenColumns.MM_PER_HOUR.of(increment.in(MM) / hours));
    }
  }
}
