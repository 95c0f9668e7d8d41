/** Changing a project. Every change is a command that can be undone. */
package org.gruntlab.core.edit;
