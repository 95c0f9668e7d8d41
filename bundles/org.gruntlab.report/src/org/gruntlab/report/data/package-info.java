/** What a design's expressions can ask for: a tree of parts, all in Russian. */
package org.gruntlab.report.data;
