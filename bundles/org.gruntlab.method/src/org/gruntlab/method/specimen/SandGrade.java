package org.gruntlab.method.specimen;

import org.gruntlab.method.declare.Choice;

/** Sand by grain size, coarsest first. */
public enum SandGrade implements Choice {
  GRAVELLY,
  COARSE,
  MEDIUM,
  FINE,
  SILTY
}
