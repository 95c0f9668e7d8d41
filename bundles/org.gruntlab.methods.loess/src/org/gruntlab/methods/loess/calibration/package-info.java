/** The regional coefficient, fitted to parallel soundings and oedometer tests (3.4 to 3.7). */
package org.gruntlab.methods.loess.calibration;
