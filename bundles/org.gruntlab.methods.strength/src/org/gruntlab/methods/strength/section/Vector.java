package org.gruntlab.methods.strength.section;

import org.gruntlab.methods.strength.common.Noise;

/** A point or a direction in the plane of the section. */
record Vector(double z, double y) {
  static final Vector ZERO = new Vector(0, 0);

  /** The unit vector so many radians anticlockwise from z. */
  static Vector at(double radians) {
    return new Vector(Noise.cleared(Math.cos(radians), 1), Noise.cleared(Math.sin(radians), 1));
  }

  Vector plus(Vector other) {
    return new Vector(z + other.z, y + other.y);
  }

  Vector times(double factor) {
    return new Vector(z * factor, y * factor);
  }

  /** Turned anticlockwise about the origin. */
  Vector turned(double radians) {
    Vector unit = at(radians);
    return new Vector(z * unit.z - y * unit.y, z * unit.y + y * unit.z);
  }
}
