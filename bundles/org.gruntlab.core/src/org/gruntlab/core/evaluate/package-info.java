/** Runs a test's method on what the project holds, following links and calibrations. */
package org.gruntlab.core.evaluate;
