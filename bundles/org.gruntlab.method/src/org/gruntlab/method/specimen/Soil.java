package org.gruntlab.method.specimen;

import org.gruntlab.method.declare.Choice;

/** The kinds of soil that the standards tell apart. */
public enum Soil implements Choice {

  /** Sand: песок. */
  SAND,

  /** Sandy loam: супесь. */
  SANDY_LOAM,

  /** Loam: суглинок. */
  LOAM,

  /** Clay: глина. */
  CLAY,

  /** Organo-mineral soil: органоминеральный грунт. */
  ORGANO_MINERAL,

  /** Organic soil: органический грунт. */
  ORGANIC,

  /** Semi-rock: полускальный грунт. */
  SEMI_ROCK;

  /** Sandy loam, loam or clay. */
  public boolean isClayey() {
    return this == SANDY_LOAM || this == LOAM || this == CLAY;
  }
}
