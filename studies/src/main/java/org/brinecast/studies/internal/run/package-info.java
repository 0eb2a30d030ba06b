/**
 * Runs many variants of one scenario, on threads, in shards or on a cluster, and stores their summaries so that a study
 * can resume. Which variants to run is decided by each kind of study, in its own package.
 */
package org.brinecast.studies.internal.run;
