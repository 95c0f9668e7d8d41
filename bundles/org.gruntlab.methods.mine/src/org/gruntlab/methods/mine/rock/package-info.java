/** The strength of rock: a specimen's envelope, bedding, the mass, time and creep. */
package org.gruntlab.methods.mine.rock;
