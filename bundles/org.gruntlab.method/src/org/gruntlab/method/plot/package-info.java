/** Graphs and drawings as data. The host draws them, the same way on screen and on paper. */
package org.gruntlab.method.plot;
