package org.brinecast.fmu.internal.instance;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import org.brinecast.fmu.internal.calls.FmuFailure;

/**
 * An FMU in a child process, whose crash or hang becomes a {@link FmuFailure}. They talk through a socket in the FMU's
 * private folder, so that whatever the FMU prints disturbs nothing.
 */
final class ChildInstance implements Instance {
    private static final ChildProtocol.Outcome[] OUTCOMES = ChildProtocol.Outcome.values();

    @FunctionalInterface
    private interface Part {
        void transmit() throws IOException;
    }

    private final Unpacked files;
    private final ChildProcess child;
    private final SocketChannel channel;
    private final ChildProtocol wire;
    private String warning = "";
    private byte[] received = {};
    private boolean closed;

    ChildInstance(InstancePlan plan, Unpacked files, Duration patience) {
        this.files = files;
        Path socket = files.folder().resolve("line");
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            child = new ChildProcess(files, socket, patience);
            channel = child.connect(server);
        } catch (IOException e) {
            throw new FmuFailure("could not be started in a child process: " + e.getMessage());
        }
        wire = new ChildProtocol(channel);
        try {
            exchange(() -> wire.write(plan), () -> {});
        } catch (FmuFailure e) {
            close();
            throw e;
        }
        child.started();
    }

    private void exchange(Part request, Part results) {
        child.expectAnswer();
        try {
            request.transmit();
            wire.out.flush();
            ChildProtocol.Outcome outcome = wire.read(OUTCOMES);
            String text = wire.readText();
            if (outcome != ChildProtocol.Outcome.DONE) {
                throw new FmuFailure(text, outcome == ChildProtocol.Outcome.DISCARDED);
            }
            warning = warning.isEmpty() ? text : warning;
            results.transmit();
        } catch (IOException e) {
            throw child.obituary();
        } finally {
            child.answered();
        }
    }

    /** The extent is a step's length, or the stop time. */
    private void evaluate(
            ChildProtocol.Request request, double time, double extent, double[] inputs, double[] outputs) {
        exchange(
                () -> {
                    wire.write(request);
                    wire.out.writeDouble(time);
                    wire.out.writeDouble(extent);
                    wire.write(inputs);
                },
                () -> wire.read(outputs));
    }

    @Override
    public void initialise(double time, double stopTime, double[] inputs, double[] outputs) {
        evaluate(ChildProtocol.Request.INITIALISE, time, stopTime, inputs, outputs);
    }

    @Override
    public void step(double time, double length, double[] inputs, double[] outputs) {
        evaluate(ChildProtocol.Request.STEP, time, length, inputs, outputs);
    }

    @Override
    public void mark() {
        exchange(() -> wire.write(ChildProtocol.Request.MARK), () -> {});
    }

    @Override
    public void rewind() {
        exchange(() -> wire.write(ChildProtocol.Request.REWIND), () -> {});
    }

    @Override
    public byte[] save() {
        exchange(() -> wire.write(ChildProtocol.Request.SAVE), () -> received = wire.readBytes());
        return received;
    }

    @Override
    public void restore(byte[] saved) {
        exchange(
                () -> {
                    wire.write(ChildProtocol.Request.RESTORE);
                    wire.write(saved);
                },
                () -> {});
    }

    @Override
    public String takeWarning() {
        String taken = warning;
        warning = "";
        return taken;
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (channel) {
            wire.write(ChildProtocol.Request.CLOSE);
            wire.out.flush();
            child.awaitEnd();
        } catch (IOException alreadyGone) {
            child.awaitEnd();
        } finally {
            files.release().run();
        }
    }
}
