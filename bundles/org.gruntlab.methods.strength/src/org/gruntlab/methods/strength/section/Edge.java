package org.gruntlab.methods.strength.section;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathUtils;

/** A piece of an outline, held exactly. A level is a horizontal line, named by its y. */
sealed interface Edge {
  /** Its image under a linear map followed by a shift. */
  Edge mapped(UnaryOperator<Vector> linear, Vector shift);

  /** The levels of its ends and of its highest and lowest points. */
  DoubleStream levels();

  /** The z of each point where it crosses a level that is none of its own {@link #levels}. */
  DoubleStream crossings(double level);

  /** Points along it, close enough for a drawing. */
  Stream<Vector> points();

  /** A straight edge. */
  record Straight(Vector from, Vector to) implements Edge {
    @Override
    public Edge mapped(UnaryOperator<Vector> linear, Vector shift) {
      return new Straight(linear.apply(from).plus(shift), linear.apply(to).plus(shift));
    }

    @Override
    public DoubleStream levels() {
      return DoubleStream.of(from.y(), to.y());
    }

    @Override
    public DoubleStream crossings(double level) {
      return from.y() < level == to.y() < level
          ? DoubleStream.empty()
          : DoubleStream.of(
              from.z() + (to.z() - from.z()) * (level - from.y()) / (to.y() - from.y()));
    }

    @Override
    public Stream<Vector> points() {
      return Stream.of(from, to);
    }
  }

  /** The points centre + u·cos t + v·sin t, for t from {@code start} to {@code start + sweep}. */
  record Arc(Vector centre, Vector u, Vector v, double start, double sweep) implements Edge {
    private static final int DRAWN_STEPS = 96;

    /** An arc of a circle about the origin, anticlockwise, in radians from z. */
    static Arc of(double radius, double start, double sweep) {
      return new Arc(Vector.ZERO, new Vector(radius, 0), new Vector(0, radius), start, sweep);
    }

    @Override
    public Edge mapped(UnaryOperator<Vector> linear, Vector shift) {
      return new Arc(
          linear.apply(centre).plus(shift), linear.apply(u), linear.apply(v), start, sweep);
    }

    @Override
    public DoubleStream levels() {
      return DoubleStream.concat(
              DoubleStream.of(start, start + sweep),
              DoubleStream.of(top(), top() + Math.PI).filter(this::covers))
          .map(t -> at(t).y());
    }

    @Override
    public DoubleStream crossings(double level) {
      double cosine = (level - centre.y()) / Math.hypot(u.y(), v.y());
      if (Math.abs(cosine) >= 1) {
        return DoubleStream.empty();
      }
      double spread = Math.acos(cosine);
      return DoubleStream.of(top() - spread, top() + spread)
          .filter(this::covers)
          .map(t -> at(t).z());
    }

    @Override
    public Stream<Vector> points() {
      return IntStream.rangeClosed(0, DRAWN_STEPS)
          .mapToObj(step -> at(start + sweep * step / DRAWN_STEPS));
    }

    Vector at(double t) {
      return centre.plus(u.times(Math.cos(t))).plus(v.times(Math.sin(t)));
    }

    /** The t of the whole ellipse's highest point. */
    private double top() {
      return Math.atan2(v.y(), u.y());
    }

    private boolean covers(double t) {
      return MathUtils.normalizeAngle(t - start, Math.PI) <= sweep;
    }
  }
}
