package org.gruntlab.methods.strength.section;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM2;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.strength.common.Noise;

/** Adds the parts up by the parallel-axis theorem. */
final class Composite {
  private static final Unit MM4 = SectionInputs.MM4;

  /** Holes that leave less than this share of the parts' area leave only rounding. */
  private static final double NOTHING_LEFT = 1e-9;

  private final List<Part> parts;

  private Composite(List<Part> parts) {
    this.parts = parts;
  }

  static Inertia of(List<Part> parts) {
    double net = parts.stream().mapToDouble(Part::signedArea).sum();
    if (net
        <= NOTHING_LEFT * parts.stream().mapToDouble(part -> Math.abs(part.signedArea())).sum()) {
      throw new Refusal("2", SectionInputs.TERMS.text("no-area"), Address.of(SectionInputs.PARTS));
    }
    return parts.size() == 1 ? parts.getFirst().inertia() : new Composite(parts).sum(net);
  }

  private Inertia sum(double net) {
    Value area = Inertia.theory("A", terms("A_#")).gives(net, MM2, inputs(List.of(Inertia::area)));
    Value z = centroid("z", Inertia::z, area);
    Value y = centroid("y", Inertia::y, area);
    Value jz = moment("z", Inertia::jz, "y", Inertia::y, y);
    Value jy = moment("y", Inertia::jy, "z", Inertia::z, z);
    double product =
        total(
            part ->
                part.jzy().in(MM4)
                    + part.area().in(MM2)
                        * (part.z().in(MM) - z.in(MM))
                        * (part.y().in(MM) - y.in(MM)));
    Value jzy =
        Inertia.theory("J_zy", terms("[J_zy,# + A_#·(z_# − z_c)·(y_# − y_c)]"))
            .gives(
                Noise.cleared(product, total(Inertia::polar) + jz.in(MM4) + jy.in(MM4)),
                MM4,
                inputs(List.of(Inertia::jzy, Inertia::area, Inertia::z, Inertia::y), z, y));
    return new Inertia(area, z, y, jz, jy, jzy);
  }

  private Value centroid(String axis, Function<Inertia, Value> coordinate, Value area) {
    double firstMoment = total(part -> part.area().in(MM2) * coordinate.apply(part).in(MM));
    return Inertia.theory(axis + "_c", "(" + terms("A_#·" + axis + "_#") + ")/A")
        .gives(
            Noise.cleared(firstMoment / area.in(MM2), Math.sqrt(area.in(MM2))),
            MM,
            inputs(List.of(Inertia::area, coordinate), area));
  }

  private Value moment(
      String axis,
      Function<Inertia, Value> own,
      String across,
      Function<Inertia, Value> coordinate,
      Value centre) {
    double moment =
        total(
            part ->
                own.apply(part).in(MM4)
                    + part.area().in(MM2)
                        * Math.pow(coordinate.apply(part).in(MM) - centre.in(MM), 2));
    return Inertia.theory(
            "J_" + axis, terms("[J_%s,# + A_#·(%s_# − %2$s_c)²]".formatted(axis, across)))
        .gives(moment, MM4, inputs(List.of(own, Inertia::area, coordinate), centre));
  }

  private double total(ToDoubleFunction<Inertia> term) {
    return parts.stream()
        .mapToDouble(part -> part.sign() * term.applyAsDouble(part.inertia()))
        .sum();
  }

  /** The sum written out, with each part's number in place of {@code #}. */
  private String terms(String pattern) {
    return parts.stream()
        .map(
            part ->
                (part.hole() ? "− " : "+ ") + pattern.replace("#", Integer.toString(part.number())))
        .collect(Collectors.joining(" "))
        .replaceFirst("^\\+ ", "");
  }

  private List<Value> inputs(List<Function<Inertia, Value>> ofEachPart, Value... more) {
    return Stream.concat(
            parts.stream()
                .flatMap(part -> ofEachPart.stream().map(value -> value.apply(part.inertia()))),
            Stream.of(more))
        .toList();
  }
}
