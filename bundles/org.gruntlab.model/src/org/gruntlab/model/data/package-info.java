/** The immutable values that the generated model stores in its entries and columns. */
package org.gruntlab.model.data;
