/** The joint action of rock and support in classes III and IV: load against displacement. */
package org.gruntlab.methods.mine.reaction;
