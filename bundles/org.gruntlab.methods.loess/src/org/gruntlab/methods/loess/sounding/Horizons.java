package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.MM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.unit.Measured;

/** Sorts the rows of a sheet into horizons. */
final class Horizons {
  private static final NumberField DEPTH = SoundingInputs.DEPTH;

  private Horizons() {}

  /** The horizons from the top down; at least one. */
  static List<Horizon> read(Sheet sheet) {
    List<Row> pushes = sheet.rows(SoundingInputs.PUSHES);
    List<Row> described = sheet.rows(SoundingInputs.HORIZONS);
    if (described.size() <= 1 && pushes.stream().noneMatch(push -> Horizon.isFilled(push, DEPTH))) {
      Optional<Row> row = described.stream().findFirst();
      return List.of(new Horizon(sheet, row.flatMap(own -> own.find(DEPTH)), row, pushes));
    }
    Map<Long, List<Row>> pushesAt = pushesByDepth(pushes);
    Map<Long, Row> rowAt = rowsByDepth(described);
    return Stream.concat(pushesAt.keySet().stream(), rowAt.keySet().stream())
        .distinct()
        .sorted()
        .map(
            level -> {
              List<Row> own = pushesAt.getOrDefault(level, List.of());
              Optional<Row> row = Optional.ofNullable(rowAt.get(level));
              return new Horizon(sheet, row.orElseGet(own::getFirst).find(DEPTH), row, own);
            })
        .toList();
  }

  /** Depths are told apart to a millimetre. */
  static long level(Measured depth) {
    return Math.round(depth.in(MM));
  }

  /**
   * A push with no depth belongs to the horizon above it, unless it goes back to a state that was
   * finished there. That is a new horizon whose depth was forgotten, or excluded with its row.
   */
  private static Map<Long, List<Row>> pushesByDepth(List<Row> pushes) {
    Map<Long, List<Row>> pushesAt = new HashMap<>();
    List<SoundingInputs.State> states = new ArrayList<>();
    long level = 0;
    for (Row push : pushes) {
      Optional<SoundingInputs.State> state =
          push.isReadable(SoundingInputs.STATE)
              ? push.find(SoundingInputs.STATE)
              : Optional.empty();
      boolean goesBack = states.size() > 1 && state.equals(Optional.of(states.getFirst()));
      if (pushesAt.isEmpty() || goesBack || Horizon.isFilled(push, DEPTH)) {
        long stated = level(push.get(DEPTH));
        if (stated != level || goesBack) {
          states.clear();
        }
        level = stated;
      }
      state.filter(known -> !states.contains(known)).ifPresent(states::add);
      pushesAt.computeIfAbsent(level, key -> new ArrayList<>()).add(push);
    }
    return pushesAt;
  }

  private static Map<Long, Row> rowsByDepth(List<Row> rows) {
    Map<Long, Row> rowAt = new HashMap<>();
    for (Row row : rows) {
      if (rowAt.put(level(row.get(DEPTH)), row) != null) {
        throw new Refusal(
            "", SoundingInputs.TERMS.text("horizon-twice", row.get(DEPTH)), row.address(DEPTH));
      }
    }
    return rowAt;
  }
}
