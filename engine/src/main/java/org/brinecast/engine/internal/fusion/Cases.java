package org.brinecast.engine.internal.fusion;

import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Where a switch leads, whichever of its two forms it has. */
record Cases(SortedMap<Integer, LabelNode> targets, LabelNode otherwise) {
    static Cases of(AbstractInsnNode instruction) {
        SortedMap<Integer, LabelNode> targets = new TreeMap<>();
        if (instruction instanceof TableSwitchInsnNode table) {
            table.labels.forEach(label -> targets.put(table.min + targets.size(), label));
            return new Cases(targets, table.dflt);
        }
        LookupSwitchInsnNode lookup = (LookupSwitchInsnNode) instruction;
        lookup.labels.forEach(label -> targets.put(lookup.keys.get(targets.size()), label));
        return new Cases(targets, lookup.dflt);
    }
}
