package org.gruntlab.methods.strength.section;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM2;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.List;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.strength.common.Handbook;
import org.gruntlab.methods.strength.common.Noise;

/** Geometric properties of a cross-section made of the shapes of table 2.1. */
public final class Section implements Method {
  private static final Terms TERMS = SectionInputs.TERMS;
  private static final Unit MM4 = SectionInputs.MM4;

  /** The search for overlaps grows as the square of this. */
  private static final int MOST_PARTS = 200;

  private static final Declaration DECLARATION =
      TERMS
          .method("section", 1, Handbook.chapter(2))
          .tables(SectionInputs.PARTS)
          .results(SectionResults.ALL.toArray(Output[]::new))
          .rules(List.of(SectionInputs.THIN_WALL))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    List<Row> rows = sheet.requireRows(SectionInputs.PARTS);
    if (rows.size() > MOST_PARTS) {
      throw new Refusal(
          "", TERMS.text("too-many", Text.of(MOST_PARTS)), rows.get(MOST_PARTS).address());
    }
    List<Part> parts =
        rows.stream().flatMap(row -> out.attemptTo(() -> Part.read(row, out)).stream()).toList();
    if (parts.size() < rows.size()) {
      return;
    }
    out.add(SectionResults.table(parts));
    SectionDrawing drawing = new SectionDrawing(parts);
    out.attempt(
        () -> {
          Overlaps.refuse(parts);
          Inertia section = giveInertia(Composite.of(parts), out);
          PrincipalAxes axes = PrincipalAxes.of(section);
          giveAxes(section, axes, out);
          giveModuli(new Moduli(parts, section), section, axes, out);
          drawing.addAxes(section, axes);
        });
    out.add(drawing.build());
  }

  /** Gives the sums, and returns them under the results' own symbols. */
  private static Inertia giveInertia(Inertia sums, OutcomeBuilder out) {
    Value area = give(SectionResults.AREA, sums.area(), out);
    Value z = give(SectionResults.Z, sums.z(), out);
    Value y = give(SectionResults.Y, sums.y(), out);
    Value jz = give(SectionResults.JZ, sums.jz(), out);
    Value jy = give(SectionResults.JY, sums.jy(), out);
    Value jzy = give(SectionResults.JZY, sums.jzy(), out);
    double a = area.in(MM2);
    out.result(
        SectionResults.ORIGIN_Z,
        Inertia.theory("I_z", "J_z + A·y_c²")
            .gives(jz.in(MM4) + a * y.in(MM) * y.in(MM), MM4, jz, area, y));
    out.result(
        SectionResults.ORIGIN_Y,
        Inertia.theory("I_y", "J_y + A·z_c²")
            .gives(jy.in(MM4) + a * z.in(MM) * z.in(MM), MM4, jy, area, z));
    out.result(
        SectionResults.ORIGIN_ZY,
        Inertia.theory("I_zy", "J_zy + A·z_c·y_c")
            .gives(
                Noise.cleared(jzy.in(MM4) + a * z.in(MM) * y.in(MM), sums.polar()),
                MM4,
                jzy,
                area,
                z,
                y));
    return new Inertia(area, z, y, jz, jy, jzy);
  }

  private static void giveAxes(Inertia section, PrincipalAxes axes, OutcomeBuilder out) {
    out.result(SectionResults.J1, axes.greatest());
    out.result(SectionResults.J2, axes.least());
    out.result(SectionResults.ANGLE, axes.angle());
    giveRadius(SectionResults.RADIUS_Z, section.jz(), section.area(), out);
    giveRadius(SectionResults.RADIUS_Y, section.jy(), section.area(), out);
    giveRadius(SectionResults.RADIUS_1, axes.greatest(), section.area(), out);
    giveRadius(SectionResults.RADIUS_2, axes.least(), section.area(), out);
    if (section.jzy().in(MM4) != 0) {
      out.add(Finding.info("2", TERMS.text("oblique")));
    }
  }

  private static void giveRadius(
      Output.Numeric output, Value moment, Value area, OutcomeBuilder out) {
    out.result(
        output,
        Inertia.theory(output.symbol(), "√(" + moment.symbol() + "/A)")
            .gives(Math.sqrt(moment.in(MM4) / area.in(MM2)), MM, moment, area));
  }

  private static void giveModuli(
      Moduli moduli, Inertia section, PrincipalAxes axes, OutcomeBuilder out) {
    double first = axes.angle().in(RAD);
    out.result(SectionResults.WZ, moduli.least("z", section.jz(), 0));
    out.result(SectionResults.WY, moduli.least("y", section.jy(), Math.PI / 2));
    out.result(SectionResults.W1, moduli.least("1", axes.greatest(), first));
    out.result(SectionResults.W2, moduli.least("2", axes.least(), first + Math.PI / 2));
    out.add(moduli.table());
    Value polar =
        give(
            SectionResults.JP,
            Inertia.theory("J_p", "J_z + J_y")
                .gives(section.polar(), MM4, section.jz(), section.jy()),
            out);
    moduli.polar(polar).ifPresent(modulus -> out.result(SectionResults.WP, modulus));
    out.result(
        SectionResults.W_BEAM,
        moduli.beamModulus(give(SectionResults.J_BEAM, moduli.beamMoment(), out)));
  }

  private static Value give(Output.Numeric output, Value value, OutcomeBuilder out) {
    out.result(output, value);
    return value.as(output.symbol(), output.unit());
  }
}
