/**
 * What an FMU's {@code modelDescription.xml} says, in one form for FMI 2 and FMI 3: its variables, their units, and its
 * capabilities. No native code is loaded here.
 */
package org.brinecast.fmu.internal.description;
