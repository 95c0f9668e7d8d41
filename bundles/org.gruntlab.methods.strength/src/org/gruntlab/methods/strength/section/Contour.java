package org.gruntlab.methods.strength.section;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A closed line.
 *
 * @param solid whether it adds material, or takes it away
 */
record Contour(List<Edge> edges, boolean solid) {
  /** The polygon with these corners, given as z, y, z, y… */
  static Contour polygon(double... corners) {
    int count = corners.length / 2;
    IntFunction<Vector> corner =
        index -> new Vector(corners[2 * (index % count)], corners[2 * (index % count) + 1]);
    return new Contour(
        IntStream.range(0, count)
            .<Edge>mapToObj(
                index -> new Edge.Straight(corner.apply(index), corner.apply(index + 1)))
            .toList(),
        true);
  }

  static Contour ellipse(double alongZ, double alongY) {
    return new Contour(
        List.of(
            new Edge.Arc(
                Vector.ZERO, new Vector(alongZ, 0), new Vector(0, alongY), 0, 2 * Math.PI)),
        true);
  }

  static Contour circle(double radius) {
    return ellipse(radius, radius);
  }

  /** Angles are in radians, anticlockwise from z. */
  static Contour sector(double radius, double start, double sweep) {
    Edge.Arc arc = Edge.Arc.of(radius, start, sweep);
    return new Contour(
        List.of(
            new Edge.Straight(Vector.ZERO, arc.at(start)),
            arc,
            new Edge.Straight(arc.at(start + sweep), Vector.ZERO)),
        true);
  }

  /** A segment about the y axis. */
  static Contour segment(double radius, double halfAngle) {
    Edge.Arc arc = Edge.Arc.of(radius, Math.PI / 2 - halfAngle, 2 * halfAngle);
    return new Contour(
        List.of(
            arc,
            new Edge.Straight(arc.at(Math.PI / 2 + halfAngle), arc.at(Math.PI / 2 - halfAngle))),
        true);
  }

  /** The upper half of a ring. */
  static Contour halfRing(double outer, double inner) {
    return new Contour(
        List.of(
            Edge.Arc.of(outer, 0, Math.PI),
            new Edge.Straight(new Vector(-outer, 0), new Vector(-inner, 0)),
            new Edge.Arc(Vector.ZERO, new Vector(-inner, 0), new Vector(0, inner), 0, Math.PI),
            new Edge.Straight(new Vector(inner, 0), new Vector(outer, 0))),
        true);
  }

  Contour inverted() {
    return new Contour(edges, !solid);
  }

  Contour mapped(UnaryOperator<Vector> linear, Vector shift) {
    return new Contour(edges.stream().map(edge -> edge.mapped(linear, shift)).toList(), solid);
  }

  DoubleStream levels() {
    return edges.stream().flatMapToDouble(Edge::levels);
  }

  /** The z at which a level enters and leaves it in turn, from left to right. */
  double[] crossings(double level) {
    return edges.stream().flatMapToDouble(edge -> edge.crossings(level)).sorted().toArray();
  }

  List<Vector> points() {
    return edges.stream().flatMap(Edge::points).toList();
  }
}
