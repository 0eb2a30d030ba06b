/**
 * The component that plays a dispatch schedule on a physical plant, and compares the plan with what happened.
 */
package org.brinecast.models.internal.replay;
