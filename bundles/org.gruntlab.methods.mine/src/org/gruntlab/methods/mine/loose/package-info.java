/** The load on a support in loose ground, class V. */
package org.gruntlab.methods.mine.loose;
