/** The {@code .gruntlab} file with its lock, backup and recovery, and writing any file safely. */
package org.gruntlab.core.store;
