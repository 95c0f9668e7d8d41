/** The editors of a project, borehole, sample, element and apparatus. */
package org.gruntlab.ui.editor.site;
