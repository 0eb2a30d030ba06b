/**
 * Numbers, units and currencies as people write them, to SI values and back. A new unit's symbol goes into
 * {@link UnitSymbols}. Nothing here knows a file.
 */
package org.brinecast.datafiles.internal.units;
