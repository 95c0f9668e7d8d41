/** Installing, listing and removing plugins, and telling of their faults. */
package org.gruntlab.ui.plugins;
