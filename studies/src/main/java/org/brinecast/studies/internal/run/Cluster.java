package org.brinecast.studies.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Other machines that run cases. Each hands its parcels to a {@link Workshop}. */
public interface Cluster extends AutoCloseable {
    /** A service that the optional jar of a cluster provides. */
    interface Provider {
        /** Refuses, as bad input, a cluster that cannot be reached or has no cores to give. The jars travel with the program. */
        Cluster connect(String address, List<Path> jars);
    }

    /** The cluster failed while it was at work. */
    final class LostException extends RuntimeException {
        public LostException(String cause) {
            super("the cluster could not finish its cases (" + cause
                    + "). Repeat the command to go on from those that ended");
        }
    }

    /** How many cases it can run at a time. */
    int cores();

    /** One outcome for each parcel, in their order. The files are those that the parcels name. */
    List<Outcome> run(List<Parcel> parcels, Map<String, Path> files);

    @Override
    void close();
}
