package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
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
import org.gruntlab.method.unit.Unit;

/** Reads a grading from sieve masses, from fractions, or from per cent passing. */
final class GradingReader {
  private static final Terms TERMS = PhysicalInputs.TERMS;
  private static final String CLAUSE = "12536";
  private static final Formula SUM =
      new Formula(CLAUSE, Basis.RECALLED, "m", TERMS.text("formula.sum"));
  private static final Formula WHOLE =
      new Formula(CLAUSE, Basis.RULING, "m", TERMS.text("formula.whole"));
  private static final Formula PASSING =
      new Formula(CLAUSE, Basis.RECALLED, "P", TERMS.text("formula.passing"));

  /** The share of the soil that sieving may lose or gain. */
  private static final double MOST_LOSS = 0.01;

  /** A curve may rise by this much where sieving and sedimentation meet. */
  private static final double MOST_RISE_PERCENT = 2;

  private GradingReader() {}

  static Optional<Grading> read(Sheet sheet, OutcomeBuilder out) {
    // Masses are the raw readings, so they win over the columns worked out from them.
    Optional<NumberField> column =
        Stream.of(PhysicalInputs.RETAINED_MASS, PhysicalInputs.FRACTION, PhysicalInputs.PASSING)
            .filter(field -> sheet.has(PhysicalInputs.GRADING, field))
            .findFirst();
    if (column.isEmpty()) {
      return Optional.empty();
    }
    boolean cumulative = column.get() == PhysicalInputs.PASSING;
    // A point may be missing from a cumulative curve, but a missing fraction would shift the rest.
    List<Row> rows =
        sheet.rows(PhysicalInputs.GRADING).stream()
            .filter(row -> !cumulative || row.has(PhysicalInputs.PASSING))
            .sorted(Comparator.comparingDouble(GradingReader::size).reversed())
            .toList();
    List<Sieve> all =
        cumulative
            ? rows.stream().map(GradingReader::given).toList()
            : summed(rows, column.get(), total(sheet, rows, column.get(), out));
    List<Sieve> sieves =
        distinct(all, cumulative).stream().filter(sieve -> sieve.millimetres() > 0).toList();
    if (sieves.isEmpty()) {
      throw new Refusal(CLAUSE, TERMS.text("grading.no-sieve"), Address.of(PhysicalInputs.GRADING));
    }
    checkFall(sieves, out);
    return Optional.of(
        new Grading(sieves, Optional.of(rows.getLast()).filter(row -> size(row) == 0)));
  }

  private static double size(Row row) {
    return row.get(PhysicalInputs.SIZE).in(MM);
  }

  private static Sieve given(Row row) {
    Value passing = row.get(PhysicalInputs.PASSING);
    return new Sieve(row, passing.in(PERCENT), () -> passing);
  }

  private static List<Sieve> summed(List<Row> rows, NumberField column, Value total) {
    List<Value> parts = rows.stream().map(row -> row.get(column)).toList();
    List<Sieve> sieves = new ArrayList<>();
    double retained = 0;
    for (Row row : rows) {
      retained += row.get(column).in(column.unit());
      double whole = total.in(column.unit());
      double percent = Limits.atLeast(retained, whole) ? 0 : 100 * (1 - retained / whole);
      List<Value> above = parts.subList(0, sieves.size() + 1);
      sieves.add(
          new Sieve(
              row,
              percent,
              () ->
                  PASSING.gives(
                      percent, PERCENT, Stream.concat(above.stream(), Stream.of(total)).toList())));
    }
    return sieves;
  }

  /** What the fractions are shares of. A small loss is spread over them in proportion. */
  private static Value total(Sheet sheet, List<Row> rows, NumberField column, OutcomeBuilder out) {
    List<Value> parts = rows.stream().map(row -> row.get(column)).toList();
    Unit unit = column.unit();
    Value sum = SUM.gives(parts.stream().mapToDouble(part -> part.in(unit)).sum(), unit, parts);
    boolean pan = size(rows.getLast()) == 0;
    if (column == PhysicalInputs.FRACTION) {
      return totalOfFractions(sum, pan, out);
    }
    boolean washed = sheet.is(PhysicalInputs.WASHED, YesNo.YES);
    Address place = Address.of(PhysicalInputs.SIEVED_MASS);
    if (!sheet.has(PhysicalInputs.SIEVED_MASS)) {
      if (pan && !washed && sum.in(unit) > 0) {
        return sum;
      }
      throw new Refusal(CLAUSE, TERMS.text("grading.no-total", PhysicalInputs.SIEVED_MASS), place);
    }
    return totalOfMasses(sum, sheet.get(PhysicalInputs.SIEVED_MASS), pan && !washed, out);
  }

  private static Value totalOfMasses(
      Value sum, Value taken, boolean allWeighed, OutcomeBuilder out) {
    Address place = Address.of(PhysicalInputs.SIEVED_MASS);
    if (Limits.near(sum.in(GRAM), taken.in(GRAM), MOST_LOSS)) {
      return allWeighed || sum.atLeast(taken) ? sum : taken;
    }
    if (sum.atLeast(taken)) {
      throw new Refusal(CLAUSE, TERMS.text("grading.gain", sum, taken), place);
    }
    if (!allWeighed) {
      return taken;
    }
    out.add(
        Finding.warning(CLAUSE, TERMS.text("grading.loss", sum, taken, PhysicalInputs.WASHED))
            .at(place));
    return sum;
  }

  private static Value totalOfFractions(Value sum, boolean pan, OutcomeBuilder out) {
    Address place = Address.of(PhysicalInputs.GRADING);
    if (!pan && sum.atMost(PERCENT.of(100))) {
      out.add(Finding.warning(CLAUSE, TERMS.text("grading.no-pan", sum)).at(place));
      return WHOLE.gives(100, PERCENT);
    }
    if (!pan || !Limits.near(sum.in(PERCENT), 100, MOST_LOSS)) {
      throw new Refusal(CLAUSE, TERMS.text("grading.not-whole", sum), place);
    }
    return sum;
  }

  /** A cumulative point may be repeated, but not contradicted. */
  private static List<Sieve> distinct(List<Sieve> all, boolean cumulative) {
    List<Sieve> sieves = new ArrayList<>();
    for (Sieve sieve : all) {
      if (sieves.isEmpty()
          || !Limits.atLeast(sieve.millimetres(), sieves.getLast().millimetres())) {
        sieves.add(sieve);
      } else if (!cumulative || sieve.percentPassing() != sieves.getLast().percentPassing()) {
        throw new Refusal(
            CLAUSE,
            TERMS.text("grading.repeated", sieve.size()),
            sieve.row().address(PhysicalInputs.SIZE));
      }
    }
    return sieves;
  }

  private static void checkFall(List<Sieve> sieves, OutcomeBuilder out) {
    Sieve lowest = sieves.getFirst();
    boolean warned = false;
    for (Sieve sieve : sieves) {
      double rise = sieve.percentPassing() - lowest.percentPassing();
      if (rise <= 0) {
        lowest = sieve;
        continue;
      }
      Text message = TERMS.text("grading.rises", sieve.size(), lowest.size());
      Address place = sieve.row().address(PhysicalInputs.PASSING);
      if (!Limits.atMost(rise, MOST_RISE_PERCENT)) {
        throw new Refusal(CLAUSE, message, place);
      }
      if (!warned) {
        out.add(Finding.warning(CLAUSE, message).at(place));
        warned = true;
      }
    }
  }
}
