/** Collapsibility of loess from hand-penetrometer pushes in the floor of a pit. */
package org.gruntlab.methods.loess.sounding;
