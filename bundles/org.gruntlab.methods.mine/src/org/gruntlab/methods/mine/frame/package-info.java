/** The capacity and spacing of frames: a timber cap or a steel arch in bending. */
package org.gruntlab.methods.mine.frame;
