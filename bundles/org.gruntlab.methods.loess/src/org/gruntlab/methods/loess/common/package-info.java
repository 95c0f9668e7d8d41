/** What a sounding and its calibration share: the source, and the line of formula (6). */
package org.gruntlab.methods.loess.common;
