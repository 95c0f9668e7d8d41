package org.gruntlab.method.specimen;

import org.gruntlab.method.declare.Choice;

/** Sand by its void ratio. */
public enum SandDensity implements Choice {
  DENSE,
  MEDIUM_DENSE,
  LOOSE
}
