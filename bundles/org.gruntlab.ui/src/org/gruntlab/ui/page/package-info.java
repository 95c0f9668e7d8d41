/** How a plugin adds a tab to the editor of a test. */
package org.gruntlab.ui.page;
