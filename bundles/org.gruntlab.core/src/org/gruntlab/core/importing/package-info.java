/** Reading files into projects: the importer API, and matching what is read with what is there. */
package org.gruntlab.core.importing;
