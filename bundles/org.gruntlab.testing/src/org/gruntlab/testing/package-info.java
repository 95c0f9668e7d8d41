/**
 * Runs methods on test sheets in plain JUnit, the way the product does. Not part of the product.
 */
package org.gruntlab.testing;
