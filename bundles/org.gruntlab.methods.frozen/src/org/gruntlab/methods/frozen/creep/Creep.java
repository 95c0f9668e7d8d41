package org.gruntlab.methods.frozen.creep;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** How a stage of load ended. */
public enum Creep implements Choice, Printable {
  /** Conventionally stable (6.1.4.5). */
  STABLE,
  /** Slowing down, but not stable yet. */
  DECAYING,
  /** Creeping at a constant rate. */
  STEADY,
  /** Not slowing down much, yet too uneven to be called steady. */
  UNSTEADY,
  ACCELERATING,
  /** Ended before its readings could show a class. */
  UNFINISHED;

  public boolean isNonDecaying() {
    return this == STEADY || this == UNSTEADY || this == ACCELERATING;
  }

  @Override
  public Text text() {
    return CreepFields.TERMS.text("creep." + id());
  }
}
