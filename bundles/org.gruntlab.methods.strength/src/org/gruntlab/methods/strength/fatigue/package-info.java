/**
 * The safety factor of a part against fatigue. Plain numbers are in megapascals and millimetres.
 */
package org.gruntlab.methods.strength.fatigue;
