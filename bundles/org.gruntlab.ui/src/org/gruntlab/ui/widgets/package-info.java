/** Building blocks of views and editors. */
package org.gruntlab.ui.widgets;
