package org.gruntlab.method.specimen;

import org.gruntlab.method.declare.Choice;

/** Sand by grain size, coarsest first. */
public enum SandGrade implements Choice {

  /** Gravelly: гравелистый. */
  GRAVELLY,

  /** Coarse: крупный. */
  COARSE,

  /** Medium: средней крупности. */
  MEDIUM,

  /** Fine: мелкий. */
  FINE,

  /** Silty: пылеватый. */
  SILTY
}
