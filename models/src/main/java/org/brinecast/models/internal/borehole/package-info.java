/**
 * The inside of a borehole: pipes, fill, resistances, the brine's travel and heat capacity, and ice round the wall. The
 * ground beyond the wall belongs in {@code ground}, and the component that joins the two in {@code field}.
 */
package org.brinecast.models.internal.borehole;
