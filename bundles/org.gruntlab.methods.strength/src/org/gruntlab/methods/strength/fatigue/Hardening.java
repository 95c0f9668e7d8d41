package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;

/** K_V by tables 6.6 to 6.8, at the unfavourable end of each range. */
record Hardening(Sheet sheet, Stress stress) {
  private static final Terms TERMS = FatigueInputs.TERMS;
  private static final double LARGE_FROM = 30;
  private static final double LARGE_TO = 40;
  private static final Quantity CYANIDED_DIAMETER = MM.of(10);
  private static final double CYANIDED = 1.8;

  /** The factors of a small specimen and of one 30 to 40 mm across. */
  private record Factors(double small, double large) {}

  /** One treatment. Its small specimens run between the two diameters. */
  private record Entry(
      String table,
      Basis basis,
      double smallFrom,
      double smallTo,
      Factors smooth,
      Factors notched) {}

  Value factor() {
    if (sheet.has(stress.hardening)) {
      return sheet.get(stress.hardening);
    }
    FatigueInputs.Treatment treatment = sheet.get(FatigueInputs.TREATMENT);
    return switch (treatment) {
      case NONE ->
          new Formula(
                  "6.4.4",
                  Basis.READ,
                  stress.hardening.symbol(),
                  FatigueInputs.TREATMENT.captionOf(treatment))
              .gives(1, ONE);
      case INDUCTION -> induction();
      case NITRIDING ->
          tabled(
              new Entry(
                  "6.7", Basis.RESTORED, 8, 15, new Factors(1.15, 1.10), new Factors(1.9, 1.3)));
      case CARBURISING ->
          tabled(new Entry("6.7", Basis.READ, 8, 15, new Factors(1.2, 1.1), new Factors(1.5, 1.2)));
      case CYANIDING -> cyaniding();
      case ROLLING ->
          tabled(
              new Entry("6.8", Basis.READ, 7, 20, new Factors(1.2, 1.10), new Factors(1.5, 1.3)));
      case SHOT_PEENING ->
          tabled(new Entry("6.8", Basis.READ, 7, 20, new Factors(1.1, 1.1), new Factors(1.4, 1.1)));
    };
  }

  private Value induction() {
    Lookup table = lookup("6.6");
    table.requireBendingOrTorsion();
    if (stress == Stress.SHEAR) {
      throw table.refusal("bending-only", FatigueInputs.TREATMENT);
    }
    return tabled(
        new Entry("6.6", Basis.RESTORED, 7, 20, new Factors(1.3, 1.2), new Factors(1.6, 1.5)));
  }

  private Value cyaniding() {
    Lookup table = lookup("6.7");
    if (isNotched()
        || !sheet.get(FatigueInputs.DIAMETER).within(CYANIDED_DIAMETER, CYANIDED_DIAMETER)) {
      throw table.refusal("cyaniding-only", FatigueInputs.TREATMENT);
    }
    return table.gives(CYANIDED, Basis.READ, row(), FatigueInputs.DIAMETER);
  }

  private Value tabled(Entry entry) {
    Lookup table = lookup(entry.table());
    Factors factors = isNotched() ? entry.notched() : entry.smooth();
    double[] diameters = {entry.smallFrom(), entry.smallTo(), LARGE_FROM, LARGE_TO};
    return table.gives(
        table.along(
            FatigueInputs.DIAMETER,
            diameters,
            factors.small(),
            factors.small(),
            factors.large(),
            factors.large()),
        entry.basis(),
        TERMS.text("row.worst", row()),
        FatigueInputs.DIAMETER);
  }

  private Lookup lookup(String number) {
    Lookup table = new Lookup(sheet, stress, number, stress.hardening);
    table.steel();
    return table;
  }

  private boolean isNotched() {
    return sheet.get(FatigueInputs.NOTCH) != FatigueInputs.Notch.NONE;
  }

  private Text row() {
    return FatigueInputs.TREATMENT
        .captionOf(sheet.get(FatigueInputs.TREATMENT))
        .plus(", ", TERMS.text(isNotched() ? "row.notched" : "row.smooth"));
  }
}
