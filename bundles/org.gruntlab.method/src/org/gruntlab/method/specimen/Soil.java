package org.gruntlab.method.specimen;

import org.gruntlab.method.declare.Choice;

/** The kinds of soil that the standards tell apart. */
public enum Soil implements Choice {
  SAND,
  SANDY_LOAM,
  LOAM,
  CLAY,
  ORGANO_MINERAL,
  ORGANIC,
  SEMI_ROCK;

  /** Sandy loam, loam or clay. */
  public boolean isClayey() {
    return this == SANDY_LOAM || this == LOAM || this == CLAY;
  }
}
