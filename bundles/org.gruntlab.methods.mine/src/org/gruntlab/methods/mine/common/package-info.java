/** What the calculators for mine workings share: the source, the rock mass and its stress. */
package org.gruntlab.methods.mine.common;
