package org.brinecast.studies.internal.run;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.brinecast.results.internal.format.UnusableFileException;

/** Outcomes in a temporary file, so that memory does not grow with their number. They can be read many times. */
public final class Outcomes implements Iterable<Outcome>, AutoCloseable {
    private final Path path;
    private final FileChannel file;
    private int count;
    private int failed;
    private int broken;

    /** Starts an empty list. */
    public Outcomes() throws IOException {
        try {
            path = Files.createTempFile("brinecast-", ".cases");
        } catch (IOException e) {
            throw UnusableFileException.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        file = FileChannel.open(
                path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Runs the cases, and tells {@code progress} how many have ended. */
    public static Outcomes of(CaseExecutor executor, Iterator<Case> cases, LongConsumer progress) throws IOException {
        Outcomes outcomes = new Outcomes();
        try {
            executor.run(cases, outcome -> {
                outcomes.add(outcome);
                progress.accept(outcomes.count());
            });
            return outcomes;
        } catch (RuntimeException e) {
            outcomes.close();
            throw e;
        }
    }

    public void add(Outcome outcome) {
        try {
            byte[] bytes = SummaryFormat.encode(outcome);
            ByteBuffer entry = ByteBuffer.allocate(Integer.BYTES + bytes.length)
                    .putInt(bytes.length)
                    .put(bytes)
                    .flip();
            while (entry.hasRemaining()) {
                file.write(entry);
            }
        } catch (IOException e) {
            throw new CaseStore.WriteFailure(path, e);
        }
        count++;
        if (outcome.summary() == null) {
            failed++;
        } else if (!outcome.summary().held()) {
            broken++;
        }
    }

    public int count() {
        return count;
    }

    public int failed() {
        return failed;
    }

    /** The number of cases that ran and broke a limit. */
    public int broken() {
        return broken;
    }

    /** Of the cases that ran. */
    public Stream<Summary> summaries() {
        return stream().map(Outcome::summary).filter(Objects::nonNull);
    }

    public Stream<Outcome> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    @Override
    public Iterator<Outcome> iterator() {
        return new Iterator<>() {
            private int index;
            private long position;

            @Override
            public boolean hasNext() {
                return index < count;
            }

            @Override
            public Outcome next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                index++;
                try {
                    return SummaryFormat.decodeOutcome(
                            read(ByteBuffer.wrap(read(Integer.BYTES)).getInt()));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }

            private byte[] read(int length) throws IOException {
                byte[] bytes = new byte[length];
                ByteBuffer buffer = ByteBuffer.wrap(bytes);
                while (buffer.hasRemaining()) {
                    if (file.read(buffer, position + buffer.position()) < 0) {
                        throw new EOFException(path.toString());
                    }
                }
                position += length;
                return bytes;
            }
        };
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
