/** Tables that are not test sheets: any table by a mapping, and the rig logs that need none. */
package org.gruntlab.io.table;
