/** The one editor, which shows whatever a project holds. */
package org.gruntlab.ui.editor;
