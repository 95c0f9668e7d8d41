package org.gruntlab.methods.bunker.moisture;

import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.LinkedTest;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Solid;
import org.gruntlab.methods.bunker.common.Upstream;
import org.gruntlab.methods.bunker.hopper.Schemes;

/**
 * One tested moisture: its outlets are typed, or come from the bunker calculation linked to the
 * row.
 */
record Position(Row row, Value moisture, Optional<LinkedTest> bunker) {
  private static final Terms TERMS = MoistureInputs.TERMS;

  /** The rows in rising order of moisture. */
  static List<Position> readAll(Sheet sheet, OutcomeBuilder out) {
    List<Position> positions =
        sheet.requireRows(MoistureInputs.OUTLETS).stream()
            .map(row -> read(row, out))
            .sorted(Comparator.comparingDouble(Position::percent))
            .toList();
    for (int i = 1; i < positions.size(); i++) {
      Position position = positions.get(i);
      if (position.moisture().atMost(positions.get(i - 1).moisture())) {
        throw new Refusal(
            "2.18",
            TERMS.text("moisture-twice", position.moisture()),
            position.row().address(MoistureInputs.MOISTURE));
      }
    }
    return positions;
  }

  double percent() {
    return moisture.in(PERCENT);
  }

  Optional<Value> size(Flow flow, Shape shape) {
    return find(flow, shape, shape.size(), Schemes.SIZE);
  }

  Optional<Value> slope(Flow flow, Shape shape) {
    return find(flow, shape, shape.slope(), Schemes.SLOPE);
  }

  /**
   * A cell's own link may have taken another shape's size, or one that allows for lumps already.
   */
  private Optional<Value> find(Flow flow, Shape shape, NumberField column, Output.Numeric result) {
    Optional<Value> own = row.find(column);
    Optional<LinkedTest> ownBunker =
        row.source(column).filter(source -> source.find(Schemes.SIZE).isPresent());
    if (ownBunker.isPresent()) {
      Value right =
          new Schemes(ownBunker.get())
              .find(flow, shape.outlet(), result)
              .orElseThrow(() -> lacking(flow, shape, column));
      if (!own.orElseThrow().within(right, right)) {
        throw new Refusal(
            "2.19",
            TERMS.text("wrong-link", column, own.get(), right, MoistureInputs.BUNKER),
            row.address(column));
      }
    }
    return own.or(
        () -> bunker.flatMap(source -> new Schemes(source).find(flow, shape.outlet(), result)));
  }

  /** The refusal for a size or a slope that neither the row nor its link has. */
  Refusal lacking(Flow flow, Shape shape, NumberField column) {
    return bunker.isPresent() || row.has(column)
        ? new Refusal(
            "2.19", TERMS.text("no-scheme", moisture, flow, shape.outlet()), row.address(column))
        : row.missing(column);
  }

  private static Position read(Row row, OutcomeBuilder out) {
    Optional<LinkedTest> bunker = Upstream.find(row, MoistureInputs.BUNKER, Schemes.SUMMARY, out);
    for (Shape shape : Shape.values()) {
      row.source(shape.size())
          .ifPresent(source -> Upstream.passOnDoubts(source, shape.size(), out));
    }
    Optional<Value> linked = bunker.flatMap(source -> source.find(Solid.MOISTURE.result()));
    Value moisture =
        row.find(MoistureInputs.MOISTURE)
            .or(() -> linked)
            .orElseThrow(() -> row.missing(MoistureInputs.MOISTURE));
    linked
        .filter(other -> !Limits.near(moisture.in(PERCENT), other.in(PERCENT), 0.02))
        .ifPresent(
            other ->
                out.add(
                    Finding.warning("2.19", TERMS.text("moisture-differs", moisture, other))
                        .at(row.address(MoistureInputs.MOISTURE))));
    return new Position(row, moisture, bunker);
  }
}
