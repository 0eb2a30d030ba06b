/**
 * Strategies for a whole period, built from solves of single days, which keep the ground's heating and cooling in
 * balance.
 */
package org.brinecast.dispatch.internal.seasonal;
