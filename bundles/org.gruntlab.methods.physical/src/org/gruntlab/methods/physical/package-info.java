/** Physical properties (GOST 5180-2015), grading, and the soil's name (GOST 25100-2020). */
package org.gruntlab.methods.physical;
