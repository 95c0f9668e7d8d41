/** The tree of the open projects. */
package org.gruntlab.ui.navigator;
