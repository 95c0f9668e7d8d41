package org.gruntlab.methods.mine.monitoring;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.mine.common.Measures;

/** One measuring tubing, or one point of a measuring arch, (37). */
final class Dynamometer {
  private static final Terms TERMS = MineMonitoring.TERMS;

  static final TextField LABEL = TERMS.words("dynamometer");
  static final NumberField CALIBRATION =
      TERMS.number("calibration", "k", Unit.of("kN/mm")).positive();
  static final NumberField PRELOAD = TERMS.number("preload", "P_1", KN).notNegative();
  static final NumberField AREA = TERMS.number("area", "F", Measures.M2).positive();
  static final Table TABLE = TERMS.table("dynamometers", LABEL, CALIBRATION, PRELOAD, AREA);

  static final TextField SPRING = TERMS.words("spring");
  static final NumberField READING = TERMS.number("reading", "m_2", MM);
  static final NumberField INITIAL = TERMS.number("initial_reading", "m_1", MM);
  static final NumberField LOAD = TERMS.number("load", "P", KPA).notNegative().usual();

  private static final Formula FORCE = new Formula("(37)", Basis.READ, "N", "k·Σ(m_2 − m_1) + P_1");
  private static final Formula PRESSURE = new Formula("(37)", Basis.RULING, "P", "N/F");

  private final Sheet sheet;
  private final Optional<Row> own;

  /** The reading of each spring when it was set. */
  private final Map<String, Value> zeros = new HashMap<>();

  Dynamometer(String label, Sheet sheet) {
    this.sheet = sheet;
    own = Optional.ofNullable(sheet.groups(TABLE, LABEL).get(label)).map(Dynamometer::only);
  }

  /** The pressure from its rows of one round. Rounds must come in the order of time. */
  Value pressure(List<Row> rows, Value time) {
    Row first = rows.getFirst();
    if (first.has(LOAD) || !first.has(READING)) {
      if (first.has(READING)) {
        throw new Refusal("(37)", TERMS.text("load-and-reading"), first.address(LOAD));
      }
      return only(rows).get(LOAD);
    }
    Value calibration = constant(CALIBRATION);
    Value preload = constant(PRELOAD);
    Value area = constant(AREA);
    List<Value> inputs = new ArrayList<>(List.of(calibration));
    double compression = compression(rows, time, inputs);
    inputs.add(preload);
    Value force =
        FORCE.gives(calibration.in(CALIBRATION.unit()) * compression + preload.in(KN), KN, inputs);
    if (force.in(KN) < 0) {
      throw new Refusal("(37)", TERMS.text("negative", time), first.address(READING));
    }
    return PRESSURE.gives(force.in(KN) / area.in(Measures.M2), KPA, force, area);
  }

  /** The sum over the springs in millimetres. Each must be read once, or the sum would be short. */
  private double compression(List<Row> rows, Value time, List<Value> inputs) {
    boolean firstRound = zeros.isEmpty();
    Set<String> seen = new HashSet<>();
    double sum = 0;
    for (Row row : rows) {
      String spring = row.find(SPRING).map(Text::english).orElse(Integer.toString(seen.size() + 1));
      if (!seen.add(spring)) {
        throw new Refusal("(37)", TERMS.text("twice"), row.address());
      }
      if (!firstRound && !zeros.containsKey(spring)) {
        throw new Refusal("(37)", TERMS.text("other-springs", time), row.address(SPRING));
      }
      Value zero = zero(row, spring, time);
      sum += row.get(READING).in(MM) - zero.in(MM);
      inputs.addAll(List.of(row.get(READING), zero));
    }
    if (seen.size() != zeros.size()) {
      throw new Refusal("(37)", TERMS.text("other-springs", time), rows.getFirst().address());
    }
    return sum;
  }

  private Value zero(Row row, String spring, Value time) {
    Value zero =
        row.find(INITIAL)
            .or(() -> Optional.ofNullable(zeros.get(spring)))
            .or(
                () ->
                    row.find(READING)
                        .filter(reading -> time.in(HOUR) == 0)
                        .map(reading -> reading.as("m_1", MM)))
            .orElseThrow(
                () -> new Refusal("(37)", TERMS.text("no-zero", INITIAL), row.address(INITIAL)));
    zeros.put(spring, zero);
    return zero;
  }

  private Value constant(NumberField field) {
    return own.flatMap(row -> row.find(field)).orElseGet(() -> sheet.get(field));
  }

  private static Row only(List<Row> rows) {
    if (rows.size() > 1) {
      throw new Refusal("(37)", TERMS.text("twice"), rows.get(1).address());
    }
    return rows.getFirst();
  }
}
