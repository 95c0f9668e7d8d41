/** Prints tests through BIRT. The designs are in the folder {@code forms}. */
package org.gruntlab.report;
