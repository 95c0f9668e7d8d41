/** Faults that show only across tests, samples and layers. */
package org.gruntlab.site.audit;
