package org.brinecast.fmu.internal.instance;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.brinecast.fmu.internal.calls.FmuFailure;
import org.brinecast.fmu.internal.description.ModelDescription;

/** The child process that holds one FMU for a {@link ChildInstance}. It runs in the FMU's unpacked folder. */
final class ChildMain {
    private final ChildProtocol wire;
    private final Instance instance;
    private final double[] inputs;
    private final double[] outputs;

    private ChildMain(ChildProtocol wire, InstancePlan plan, Instance instance) {
        this.wire = wire;
        this.instance = instance;
        inputs = new double[plan.inputs().size()];
        outputs = new double[plan.outputs().size()];
    }

    /** The arguments are the socket, the folder and the library. */
    public static void main(String[] arguments) throws IOException {
        Thread orphanage = new Thread(ChildMain::endWithParent);
        orphanage.setDaemon(true);
        orphanage.start();
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(arguments[0]))) {
            ChildProtocol wire = new ChildProtocol(channel);
            InstancePlan plan = wire.readPlan();
            Unpacked files = new Unpacked(Path.of(arguments[1]), Path.of(arguments[2]), () -> {});
            try (InputStream xml = Files.newInputStream(files.folder().resolve(ModelDescription.FILE));
                    Instance instance = new LocalInstance(ModelDescription.read(xml), plan, files)) {
                new ChildMain(wire, plan, instance).serve();
            } catch (FmuFailure failure) {
                refuse(wire, failure);
                wire.out.flush();
            }
        }
        Runtime.getRuntime().halt(0);
    }

    /** Standard input ends when the parent does, even while the FMU hangs. */
    private static void endWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.err.println(e.getMessage());
        }
        Runtime.getRuntime().halt(1);
    }

    private void serve() throws IOException {
        ChildProtocol.Request[] requests = ChildProtocol.Request.values();
        done();
        wire.out.flush();
        for (ChildProtocol.Request request = wire.read(requests);
                request != ChildProtocol.Request.CLOSE;
                request = wire.read(requests)) {
            try {
                answer(request);
            } catch (FmuFailure failure) {
                refuse(wire, failure);
            }
            wire.out.flush();
        }
    }

    private void answer(ChildProtocol.Request request) throws IOException {
        switch (request) {
            case INITIALISE, STEP -> {
                double time = wire.in.readDouble();
                double extent = wire.in.readDouble();
                wire.read(inputs);
                if (request == ChildProtocol.Request.STEP) {
                    instance.step(time, extent, inputs, outputs);
                } else {
                    instance.initialise(time, extent, inputs, outputs);
                }
                done();
                wire.write(outputs);
            }
            case SAVE -> {
                byte[] saved = instance.save();
                done();
                wire.write(saved);
            }
            case RESTORE -> {
                instance.restore(wire.readBytes());
                done();
            }
            case MARK -> {
                instance.mark();
                done();
            }
            default -> {
                instance.rewind();
                done();
            }
        }
    }

    private void done() throws IOException {
        wire.write(ChildProtocol.Outcome.DONE);
        wire.write(instance.takeWarning());
    }

    private static void refuse(ChildProtocol wire, FmuFailure failure) throws IOException {
        wire.write(failure.isDiscarded() ? ChildProtocol.Outcome.DISCARDED : ChildProtocol.Outcome.FAILED);
        wire.write(failure.reason());
    }
}
