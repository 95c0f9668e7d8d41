/** The {@code gruntlab} command: one class to a subcommand. */
package org.gruntlab.cli;
