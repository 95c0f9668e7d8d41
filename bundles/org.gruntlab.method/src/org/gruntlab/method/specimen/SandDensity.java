package org.gruntlab.method.specimen;

import org.gruntlab.method.declare.Choice;

/** Sand by its void ratio. */
public enum SandDensity implements Choice {

  /** Dense: плотный. */
  DENSE,

  /** Of medium density: средней плотности. */
  MEDIUM_DENSE,

  /** Loose: рыхлый. */
  LOOSE
}
