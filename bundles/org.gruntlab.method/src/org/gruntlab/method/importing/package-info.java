/** How a plugin reads the files of its own apparatus. */
package org.gruntlab.method.importing;
