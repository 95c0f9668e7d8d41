/** Reading and building the model: where a test lies, what it is called, what it holds. */
package org.gruntlab.core.project;
