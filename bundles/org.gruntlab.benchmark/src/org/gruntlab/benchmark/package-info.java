/** What {@code releng/benchmark} runs. It is no part of the product. */
package org.gruntlab.benchmark;
