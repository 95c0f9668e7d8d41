/** What a method gives: results with their traces, derived tables, findings and rule verdicts. */
package org.gruntlab.method.outcome;
