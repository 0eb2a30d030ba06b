/**
 * Chooses typical and extreme days from a history by clustering. It works on plain profiles, and knows no hub.
 */
package org.brinecast.dispatch.internal.days;
