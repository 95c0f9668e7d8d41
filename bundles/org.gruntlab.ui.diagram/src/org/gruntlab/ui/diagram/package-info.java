/** A GEF viewer for drawings that are laid out anew from the project at each change. */
package org.gruntlab.ui.diagram;
