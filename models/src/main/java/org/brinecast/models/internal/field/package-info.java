/**
 * The borefield as a component: its keys, layout, zones, neighbours and results. It joins the models of {@code
 * borehole} to those of {@code ground}.
 */
package org.brinecast.models.internal.field;
