/** Import of bare tables, export, and the account that either ends with. */
package org.gruntlab.ui.exchange;
