/**
 * A straight beam of constant stiffness. Plain numbers are in kilonewtons and metres. Forces and
 * deflections are positive up, applied couples clockwise, and bending moments when they sag.
 */
package org.gruntlab.methods.strength.beam;
