/**
 * YAML as a tree of nodes that remember their file and line: reading, merging, overriding and writing. It knows no
 * scenario key, and leaves every scalar as text.
 */
package org.brinecast.scenarios.internal.yaml;
