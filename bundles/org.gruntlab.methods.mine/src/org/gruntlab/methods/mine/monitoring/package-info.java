/** The loads measured at a station in a working, and their forecast. */
package org.gruntlab.methods.mine.monitoring;
