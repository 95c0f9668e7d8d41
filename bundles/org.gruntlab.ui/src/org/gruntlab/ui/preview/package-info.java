/** Shows a document before it is saved. */
package org.gruntlab.ui.preview;
