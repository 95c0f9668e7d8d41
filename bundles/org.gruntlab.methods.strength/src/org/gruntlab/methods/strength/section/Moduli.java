package org.gruntlab.methods.strength.section;

import static org.gruntlab.method.unit.Units.MM;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.strength.common.Noise;

/** Section moduli: moments of inertia over the distances to the farthest material. */
final class Moduli {
  private static final Terms TERMS = SectionInputs.TERMS;
  private static final Unit MM3 = SectionInputs.MM3;
  private static final Unit MM4 = SectionInputs.MM4;
  private static final Set<SectionInputs.Shape> ROUND =
      EnumSet.of(
          SectionInputs.Shape.CIRCLE, SectionInputs.Shape.RING, SectionInputs.Shape.THIN_RING);
  private static final Formula POLAR = Inertia.theory("W_p", "J_p/R");
  private static final Formula BEAM_MOMENT =
      new Formula("", Basis.BEYOND_STANDARD, "J_b", "J_z − J_zy²/J_y");
  private static final Formula BEAM_FIBRE =
      new Formula("", Basis.BEYOND_STANDARD, "c_b", "max |(y − y_c) − (z − z_c)·J_zy/J_y|");
  private static final Formula BEAM_MODULUS =
      new Formula("", Basis.BEYOND_STANDARD, "W_b", "J_b/c_b");
  private static final Output.Verbal AXIS = TERMS.verbal("axis");
  private static final Output.Verbal SIDE = TERMS.verbal("fibre");
  private static final Output.Numeric DISTANCE = TERMS.output("c", "c", MM, SectionResults.DIGITS);
  private static final Output.Numeric MODULUS = TERMS.output("W", "W", MM3, SectionResults.DIGITS);

  private final List<Part> parts;
  private final Inertia section;
  private final DerivedTable.Builder fibres =
      TERMS.derived("fibres", AXIS, SIDE, DISTANCE, MODULUS);

  Moduli(List<Part> parts, Inertia section) {
    this.parts = parts;
    this.section = section;
  }

  /** The lesser modulus about a central axis so many radians from z. Both go into the table. */
  Value least(String axis, Value moment, double radians) {
    List<Value> distances = new ArrayList<>();
    for (double facing : new double[] {radians, radians + Math.PI}) {
      Text side = side(Vector.at(facing + Math.PI / 2));
      Value distance =
          new Formula(
                  "2",
                  Basis.RESTORED,
                  distances.isEmpty() ? "c′" : "c″",
                  TERMS.text("formula.fibre", Text.of(axis), side))
              .gives(reach(point -> point.turned(-facing)), MM, section.z(), section.y());
      distances.add(distance);
      fibres
          .line()
          .set(AXIS, Text.of(axis))
          .set(SIDE, side)
          .set(DISTANCE, distance)
          .set(MODULUS, MM3.of(moment.in(MM4) / distance.in(MM)));
    }
    double farthest = Math.max(distances.getFirst().in(MM), distances.getLast().in(MM));
    return Inertia.theory("W_" + axis, moment.symbol() + "/max(c′; c″)")
        .gives(moment.in(MM4) / farthest, MM3, moment, distances.getFirst(), distances.getLast());
  }

  /** The table of all the moduli found so far. */
  DerivedTable table() {
    return fibres.build();
  }

  /** Only a circle or a ring has one. */
  Optional<Value> polar(Value polarMoment) {
    double radius = reach(UnaryOperator.identity());
    boolean round =
        parts.stream()
            .allMatch(
                part ->
                    ROUND.contains(part.row().get(SectionInputs.SHAPE)) && isCentred(part, radius));
    if (!round) {
      return Optional.empty();
    }
    Value outer =
        new Formula("2", Basis.RESTORED, "R", TERMS.text("formula.outer-radius")).gives(radius, MM);
    return Optional.of(POLAR.gives(polarMoment.in(MM4) / radius, MM3, polarMoment, outer));
  }

  /**
   * What resists a vertical load on a beam that is free to move sideways. Where z is a principal
   * axis it is J_z; elsewhere the bending is oblique, and J_z would overstate the stiffness.
   */
  Value beamMoment() {
    return BEAM_MOMENT.gives(
        section.jz().in(MM4) - tilt() * section.jzy().in(MM4),
        MM4,
        section.jz(),
        section.jy(),
        section.jzy());
  }

  /** The moment in the vertical plane over the greatest stress that it causes in such a beam. */
  Value beamModulus(Value beamMoment) {
    UnaryOperator<Vector> fromNeutralAxis =
        point -> new Vector(point.z(), point.y() - tilt() * point.z());
    double farthest =
        Math.max(reach(fromNeutralAxis), reach(point -> fromNeutralAxis.apply(point).times(-1)));
    Value fibre =
        BEAM_FIBRE.gives(farthest, MM, section.z(), section.y(), section.jzy(), section.jy());
    return BEAM_MODULUS.gives(beamMoment.in(MM4) / farthest, MM3, beamMoment, fibre);
  }

  /** The slope of the neutral axis under a vertical load. */
  private double tilt() {
    return section.jzy().in(MM4) / section.jy().in(MM4);
  }

  private boolean isCentred(Part part, double radius) {
    Vector offset = part.inertia().centroid().plus(section.centroid().times(-1));
    return Noise.cleared(
            Math.hypot(offset.z(), offset.y()),
            radius + Math.hypot(section.z().in(MM), section.y().in(MM)))
        == 0;
  }

  /** How far the material rises above the centroid, in this view. */
  private double reach(UnaryOperator<Vector> view) {
    return new Slices(parts, view, view.apply(section.centroid()).times(-1)).top();
  }

  private static Text side(Vector outwards) {
    if (Math.abs(outwards.y()) >= Math.abs(outwards.z())) {
      return TERMS.text(outwards.y() > 0 ? "fibre.top" : "fibre.bottom");
    }
    return TERMS.text(outwards.z() > 0 ? "fibre.right" : "fibre.left");
  }
}
