/** Units of measure, quantities, and how they are rounded for print. */
package org.gruntlab.method.unit;
