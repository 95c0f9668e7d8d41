/**
 * Writes the pages that BIRT lays out as PDF. BIRT's own writer takes one run for a document; this
 * one takes many, so that they can be small and side by side, and it numbers the pages afterwards.
 */
package org.gruntlab.report.pdf;
