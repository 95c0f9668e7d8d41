package org.gruntlab.method.specimen;

import org.gruntlab.method.declare.Choice;

/** Whether a specimen keeps the soil's natural structure. */
public enum Structure implements Choice {

  /** As it lay in the ground. */
  UNDISTURBED,

  /** Prepared in the laboratory. */
  REMOULDED
}
