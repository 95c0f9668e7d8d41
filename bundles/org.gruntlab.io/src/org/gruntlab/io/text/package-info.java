/** From bytes to text, in the one place where readers decode. */
package org.gruntlab.io.text;
