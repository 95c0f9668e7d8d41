/** The normative and design values of geological elements. */
package org.gruntlab.ui.editor.element;
