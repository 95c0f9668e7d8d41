package org.gruntlab.method.specimen;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.Comparator;
import java.util.List;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Unit;

/**
 * A calibration curve of the apparatus: a correction or a true value against what is applied. A
 * test gives it as a table of its own, or takes it from the project's apparatus.
 */
public final class Calibration {
  private static final Terms TERMS = SoilFields.TERMS;

  /** Friction of a shear box against the normal stress. */
  public static final Kind FRICTION =
      kind(
          "friction",
          TERMS.number("normal_stress", "σ", MPA),
          TERMS.number("friction", "τ_f", MPA),
          false);

  /** Compression of the apparatus itself against the pressure. */
  public static final Kind DEFORMATION =
      kind(
          "deformation",
          TERMS.number("pressure", "p", MPA),
          TERMS.number("correction", "Δ", MM),
          true);

  /** Force against the gauge of a proving ring. */
  public static final Kind DYNAMOMETER =
      kind(
          "dynamometer",
          TERMS.number("dynamometer", "n", MM),
          TERMS.number("force", "F", KN),
          true);

  /** Growth of a triaxial cell's volume against its pressure. */
  public static final Kind EXPANSION =
      kind(
          "expansion",
          TERMS.number("cell_pressure", "σ_3", MPA),
          TERMS.number("expansion", "ΔV_k", CM3),
          true);

  private final Kind kind;
  private final List<Point> points;
  private final Formula formula;

  /**
   * A kind of curve.
   *
   * @param throughOrigin whether nothing applied means no response. Past its last point such a
   *     curve goes on in proportion; any other stays level past either end.
   */
  public record Kind(
      Table table, NumberField argument, NumberField response, boolean throughOrigin) {
    /**
     * Reads the curve from a sheet.
     *
     * @param clause that demands the calibration
     * @throws Refusal if a row is incomplete, or two rows have the same argument
     */
    public Calibration read(Sheet sheet, String clause) {
      return new Calibration(this, sheet, clause);
    }
  }

  private record Point(double x, double y, Value response, Row row) {}

  private Calibration(Kind kind, Sheet sheet, String clause) {
    this.kind = kind;
    points =
        sheet.rows(kind.table()).stream()
            .map(this::point)
            .sorted(Comparator.comparingDouble(Point::x))
            .toList();
    formula =
        new Formula(
            clause, Basis.READ, kind.response().symbol(), TERMS.text("calibration.formula"));
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).x() == points.get(i - 1).x()) {
        Row row = points.get(i).row();
        throw new Refusal(
            clause,
            TERMS.text("calibration.repeated", kind.table().caption(), row.get(kind.argument())),
            row.address(kind.argument()));
      }
    }
  }

  /** Whether the sheet or its apparatus gives any curve. */
  public boolean isGiven() {
    return !points.isEmpty();
  }

  /** The interpolated response, with a warning outside the calibrated range. */
  public Value at(Value applied, OutcomeBuilder out) {
    if (!isGiven()) {
      throw new Refusal(
          formula.clause(),
          TERMS.text("calibration.missing", kind.table().caption()),
          Address.of(kind.table()));
    }
    double x = applied.in(kind.argument().unit());
    Point below =
        points.reversed().stream()
            .filter(point -> Limits.atMost(point.x(), x))
            .findFirst()
            .orElse(points.getFirst());
    Point above =
        points.stream()
            .filter(point -> Limits.atLeast(point.x(), x))
            .findFirst()
            .orElse(points.getLast());
    Unit unit = kind.response().unit();
    if (below != above) {
      double y = Line.through(below.x(), below.y(), above.x(), above.y()).at(x);
      return formula.gives(y, unit, applied, below.response(), above.response());
    }
    double least =
        kind.throughOrigin() ? Math.min(0, points.getFirst().x()) : points.getFirst().x();
    if (!Limits.within(x, least, points.getLast().x())) {
      Unit argument = kind.argument().unit();
      out.add(
          Finding.warning(
                  formula.clause(),
                  TERMS.text(
                      "calibration.outside",
                      kind.table().caption(),
                      argument.of(least),
                      argument.of(points.getLast().x())))
              .at(Address.of(kind.table())));
    }
    double scale = kind.throughOrigin() && below.x() != 0 ? x / below.x() : 1;
    return formula.gives(below.y() * scale, unit, applied, below.response());
  }

  private Point point(Row row) {
    Value response = row.get(kind.response());
    return new Point(
        row.get(kind.argument()).in(kind.argument().unit()),
        response.in(kind.response().unit()),
        response,
        row);
  }

  private static Kind kind(
      String key, NumberField argument, NumberField response, boolean throughOrigin) {
    Table table =
        TERMS
            .table(key, argument.notNegative().usual(), response.notNegative().usual())
            .asCalibration();
    return new Kind(table, argument.notNegative(), response.notNegative(), throughOrigin);
  }
}
