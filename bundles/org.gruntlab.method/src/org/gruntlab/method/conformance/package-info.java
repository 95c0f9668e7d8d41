/** A check of a method that its author calls from a unit test. */
package org.gruntlab.method.conformance;
