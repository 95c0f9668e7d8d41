/** Normative and design values of GOST 20522-2012. */
package org.gruntlab.methods.statistics;
