/** What a method says of itself: fields, tables, results and rules. */
package org.gruntlab.method.declare;
