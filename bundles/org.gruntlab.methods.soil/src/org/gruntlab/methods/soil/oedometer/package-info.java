/** The oedometer test: GOST 12248-2010, 5.4. The public classes also serve the suffusion test. */
package org.gruntlab.methods.soil.oedometer;
