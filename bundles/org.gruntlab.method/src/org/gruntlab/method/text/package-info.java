/** Words in both of the product's languages. */
package org.gruntlab.method.text;
