/** AGS4, the exchange format of site investigations. */
package org.gruntlab.io.ags;
