package org.gruntlab.methods.mine.monitoring;

import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;

/**
 * All the readings of a station at one time.
 *
 * @param load the mean over its dynamometers
 * @param peak the load on the most loaded one
 */
record Round(Row first, Value time, Value load, Value peak) {}
