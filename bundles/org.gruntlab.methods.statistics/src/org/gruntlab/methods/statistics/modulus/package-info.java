/** The design modulus from the oedometer's (SP 22.13330.2016). */
package org.gruntlab.methods.statistics.modulus;
