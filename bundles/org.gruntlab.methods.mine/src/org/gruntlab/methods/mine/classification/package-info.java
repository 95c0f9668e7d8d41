/** The stability of a working, the class of its support's conditions, and the load. */
package org.gruntlab.methods.mine.classification;
