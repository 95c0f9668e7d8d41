/** What several methods of GOST 12248-2010, section 5, take from the same clause or table. */
package org.gruntlab.methods.soil.common;
