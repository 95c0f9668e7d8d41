package org.gruntlab.methods.strength.fatigue;

import org.gruntlab.method.declare.Choice;

/** The materials of table 6.2. */
enum Material implements Choice {
  LOW_CARBON_STEEL(0.5),
  MEDIUM_CARBON_STEEL(0.6),
  HIGH_CARBON_STEEL(0.9),
  LOW_ALLOY_STEEL(0.6),
  HIGH_ALLOY_STEEL(0.9),
  GREY_IRON(0.2),
  ALUMINIUM_ALLOY(0.5);

  private final double sensitivity;

  Material(double sensitivity) {
    this.sensitivity = sensitivity;
  }

  /** The unfavourable end of the table's range of q. */
  double sensitivity() {
    return sensitivity;
  }

  boolean isSteel() {
    return this != GREY_IRON && this != ALUMINIUM_ALLOY;
  }

  boolean isAlloySteel() {
    return this == LOW_ALLOY_STEEL || this == HIGH_ALLOY_STEEL;
  }
}
