/** From the tests of a site to the design values of its geological elements. */
package org.gruntlab.site;
