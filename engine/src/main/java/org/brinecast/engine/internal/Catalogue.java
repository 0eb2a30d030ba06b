package org.brinecast.engine.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What all components of a plant have declared.
 *
 * @param units of the outputs, by name
 * @param sizes by component, for those that declare one
 * @param reads what each component reads, by its name
 * @param controls the components that have no sides
 */
public record Catalogue(
        Map<String, String> units,
        Map<String, Figure> figures,
        Map<String, Size> sizes,
        Map<String, List<Read>> reads,
        Set<String> controls) {
    /** An output that feeds a key. */
    public record Read(String key, String output) {}

    /** The components that read an output. */
    public List<String> readersOf(String output) {
        return reads.entrySet().stream()
                .filter(each ->
                        each.getValue().stream().anyMatch(read -> read.output().equals(output)))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A note that some components read an output which is always zero, worded to be followed by the reason. */
    public String readsZero(String output) {
        List<String> readers = readersOf(output);
        return String.join(" and ", readers) + (readers.size() == 1 ? " reads " : " read ") + output
                + ", which is always zero";
    }

    /** Whether a component has a size of zero. */
    public boolean hasDroppedOut(String component) {
        Size size = sizes.get(component);
        return size != null && size.isNone();
    }
}
