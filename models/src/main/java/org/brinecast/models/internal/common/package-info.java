/**
 * Small helpers that several packages of models share. What a user's component needs as well belongs in {@code
 * org.brinecast.engine}.
 */
package org.brinecast.models.internal.common;
