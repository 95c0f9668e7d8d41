/** What the menus, the toolbar and the keys do. Their names and places are in plugin.xml. */
package org.gruntlab.ui.commands;
