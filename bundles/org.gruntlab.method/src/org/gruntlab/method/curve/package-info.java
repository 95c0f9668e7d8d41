/**
 * Fitting and interpolation that methods share. They work on plain numbers in the caller's units.
 */
package org.gruntlab.method.curve;
