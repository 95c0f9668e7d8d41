/** The start page, the manual and the list of findings. */
package org.gruntlab.ui.views;
