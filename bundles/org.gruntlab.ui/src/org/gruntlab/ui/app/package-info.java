/** Starts the workbench and lays out its window. */
package org.gruntlab.ui.app;
