/**
 * What a user may say about a data file where the file leaves a doubt, such as its decimal mark or its time zone. These
 * records declare the keys under {@code format} in a scenario.
 */
package org.brinecast.datafiles.internal.keys;
