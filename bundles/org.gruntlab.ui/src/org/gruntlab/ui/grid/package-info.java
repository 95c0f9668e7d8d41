/** A spreadsheet-like grid on NatTable. */
package org.gruntlab.ui.grid;
