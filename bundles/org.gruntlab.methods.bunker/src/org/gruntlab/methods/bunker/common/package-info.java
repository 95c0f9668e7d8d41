/** What the three methods of the bunker guide share: its units, the solid and the outlet. */
package org.gruntlab.methods.bunker.common;
