/** The outlet of a bunker whose solid comes at varying moisture (2.17 to 2.22). */
package org.gruntlab.methods.bunker.moisture;
