/** The extension points, and what is installed in them. */
package org.gruntlab.core.plugins;
