/** What a method is given: a sheet of fields and tables, whose cells know their place. */
package org.gruntlab.method.input;
