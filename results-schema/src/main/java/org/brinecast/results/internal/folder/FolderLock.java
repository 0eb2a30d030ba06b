package org.brinecast.results.internal.folder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lets one writer at a time, of any process, rename files in a folder. The system frees it if its holder is killed. */
final class FolderLock {
    private static final String NAME = ".brinecast-lock";

    /** What is done under the lock. */
    interface Action {
        void run() throws IOException;
    }

    private FolderLock() {}

    /** Synchronized, because a file's lock belongs to the whole process. */
    static synchronized void holding(Path folder, Action action) throws IOException {
        Path file = folder.resolve(NAME);
        while (true) {
            try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
                lock(channel);
                // A holder marks the file after removing it, so that those who waited for it start again.
                if (channel.size() == 0) {
                    try {
                        action.run();
                    } finally {
                        release(file, channel);
                    }
                    return;
                }
            }
        }
    }

    private static void release(Path file, FileChannel channel) {
        try {
            Files.delete(file);
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException e) {
            // The action's outcome stands, and an empty lock file serves the next writer as well.
        }
    }

    private static void lock(FileChannel channel) {
        try {
            channel.lock();
        } catch (IOException noLocks) {
            // Some network file systems have none. Results are worth more than the guard against a second run.
        }
    }
}
