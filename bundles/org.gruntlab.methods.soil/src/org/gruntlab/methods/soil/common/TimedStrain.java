package org.gruntlab.methods.soil.common;

/** A reading within one load step: the time since the load went on, and the strain by then. */
public record TimedStrain(double minutes, double strain) {}
