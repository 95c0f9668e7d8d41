/**
 * What the workbench and the command line share: projects, their evaluation, import and storage.
 */
package org.gruntlab.core;
