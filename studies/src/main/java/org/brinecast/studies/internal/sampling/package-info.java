/**
 * The distributions of uncertain parameters, and seeded samples of them. Studies of cases and of risk both draw from
 * here.
 */
package org.brinecast.studies.internal.sampling;
