package org.brinecast.fmu.internal.instance;

import java.io.IOException;
import java.nio.file.Path;
import org.brinecast.fmu.internal.archive.FmuArchive;
import org.brinecast.fmu.internal.archive.TemporaryFolder;
import org.brinecast.fmu.internal.calls.FmuFailure;
import org.brinecast.fmu.internal.description.InterfaceType;
import org.brinecast.fmu.internal.description.UnusableFmuException;

/**
 * An FMU's files on the disk.
 *
 * @param release removes them, where this process owns them
 */
record Unpacked(Path folder, Path library, Runnable release) {
    static Unpacked of(FmuArchive archive, InterfaceType kind) {
        TemporaryFolder temporary;
        try {
            temporary = new TemporaryFolder();
        } catch (IOException e) {
            throw new FmuFailure("cannot be unpacked, because no temporary folder can be made: " + e.getMessage());
        }
        try {
            archive.unpack(kind, temporary.path());
            return new Unpacked(
                    temporary.path(), temporary.path().resolve(archive.requireLibrary(kind)), temporary::close);
        } catch (IOException | UnusableFmuException e) {
            temporary.close();
            throw new FmuFailure("cannot be unpacked: " + e.getMessage());
        }
    }
}
