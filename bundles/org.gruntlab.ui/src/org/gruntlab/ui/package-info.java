/** What a plugin needs in order to add to the workbench. The subpackages are not API. */
package org.gruntlab.ui;
