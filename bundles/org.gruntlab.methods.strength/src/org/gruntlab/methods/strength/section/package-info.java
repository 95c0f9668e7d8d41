/**
 * Geometric properties of a cross-section. All lengths are in millimetres; z runs right and y up.
 */
package org.gruntlab.methods.strength.section;
