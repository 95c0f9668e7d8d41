/** The editor of a test, all of it derived from the method's declaration. */
package org.gruntlab.ui.editor.test;
