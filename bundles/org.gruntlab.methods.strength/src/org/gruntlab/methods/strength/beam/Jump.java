package org.gruntlab.methods.strength.beam;

/**
 * A step in one effect. Every term of the method of initial parameters is one: a force steps the
 * shear, a couple the moment, a hinge the slope.
 */
record Jump(double x, Effect effect, double size) {
  Jump times(double factor) {
    return new Jump(x, effect, size * factor);
  }
}
