/**
 * The plugin API. A {@link org.gruntlab.method.Method} declares its inputs and results and computes
 * an outcome from a sheet; the host derives the editor, import, JSON and reports from that. Nothing
 * here knows Eclipse, so a method runs in a plain unit test.
 */
package org.gruntlab.method;
