package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.HOUR;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.input.LinkedTest;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.methods.bunker.common.Sample;

/** What a design reads off a linked shear test: the curves of fig. 8. */
public record Characteristics(LinkedTest source) {
  public static final String METHOD = "bulk-shear";

  /** The result that a link to the whole test goes through. */
  public static final Output.Verbal SUMMARY = ShearResults.SUMMARY;

  public Optional<Value> cellArea() {
    return source.find(ShearResults.CELL_AREA);
  }

  /** The storage times that have loci, rising from zero. */
  public List<Value> storageTimes() {
    SortedMap<Double, Value> times = new TreeMap<>();
    source.lines(ShearTables.LOCI).stream()
        .map(line -> get(line, ShearTables.STORAGE))
        .forEach(time -> times.putIfAbsent(time.in(HOUR), time));
    return List.copyOf(times.values());
  }

  public Optional<FlowFunction> flowFunction(Measured storage) {
    return lines(ShearTables.FUNCTIONS, storage)
        .findFirst()
        .map(
            line ->
                new FlowFunction(
                    get(line, ShearTables.STORAGE),
                    get(line, ShearResults.A),
                    source.find(line, ShearResults.B)));
  }

  /** The measured points of a flow function. */
  public List<Sample> strengths(Measured storage) {
    return samples(lines(ShearTables.LOCI, storage), ShearTables.STRENGTH);
  }

  public Value delta(Value load) {
    return Trends.angle(samples(lines(ShearTables.LOCI, HOUR.of(0)), ShearTables.DELTA), load);
  }

  public Value phi(Measured storage, Value load) {
    return Trends.angle(samples(lines(ShearTables.LOCI, storage), ShearTables.PHI), load);
  }

  public Optional<Value> unitWeight(Value load) {
    List<Sample> weights =
        samples(source.lines(ShearTables.UNIT_WEIGHTS).stream(), ShearTables.UNIT_WEIGHT);
    return weights.isEmpty() ? Optional.empty() : Optional.of(Trends.unitWeight(weights, load));
  }

  public List<WallLocus> walls() {
    return source.lines(ShearTables.WALLS).stream()
        .map(
            line ->
                new WallLocus(
                    line.get(ShearTables.LINING.key()).orElseThrow().text(),
                    get(line, ShearTables.ADHESION),
                    get(line, ShearTables.FRICTION)))
        .toList();
  }

  private Stream<DerivedTable.Line> lines(String table, Measured storage) {
    return source.lines(table).stream()
        .filter(line -> get(line, ShearTables.STORAGE).within(storage, storage));
  }

  private List<Sample> samples(Stream<DerivedTable.Line> lines, Output.Numeric column) {
    return lines
        .map(line -> new Sample(get(line, ShearTables.MAJOR_LOAD), get(line, column)))
        .toList();
  }

  private Value get(DerivedTable.Line line, Output.Numeric column) {
    return source.find(line, column).orElseThrow();
  }
}
