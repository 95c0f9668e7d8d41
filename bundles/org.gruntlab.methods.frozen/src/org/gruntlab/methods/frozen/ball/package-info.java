/** The ball stamp: GOST 12248-2010, 6.1. */
package org.gruntlab.methods.frozen.ball;
