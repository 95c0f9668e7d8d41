/** Free swell, swell under load and swelling pressure: GOST 12248-2010, 5.6. */
package org.gruntlab.methods.soil.swelling;
