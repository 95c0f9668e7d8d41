package org.gruntlab.methods.soil.triaxial;

import org.gruntlab.method.declare.Choice;

/** The three schemes of 5.3.1.5. */
enum Scheme implements Choice {
  /** Unconsolidated-undrained. */
  UU,
  /** Consolidated-undrained. */
  CU,
  /** Consolidated-drained. */
  CD
}
