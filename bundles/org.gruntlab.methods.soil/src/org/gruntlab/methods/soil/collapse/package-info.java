/**
 * Collapsibility in the oedometer, by one curve or two. The text of GOST 23161-2012 was not at
 * hand, so its formulas and limits are marked as unverified and carry no clause numbers.
 */
package org.gruntlab.methods.soil.collapse;
