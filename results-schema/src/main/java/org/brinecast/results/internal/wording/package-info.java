/**
 * Results as people read them: numbers, times, margins and a run's findings in sentences. The terminal, the reports and
 * the result files share this wording.
 */
package org.brinecast.results.internal.wording;
