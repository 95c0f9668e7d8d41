/** The {@code .gruntlab} file, and writing files so that a failure leaves the old one whole. */
package org.gruntlab.core.store;
