package org.brinecast.scenarios.internal.binding;

import org.brinecast.datafiles.internal.file.InputFile;
import org.brinecast.datafiles.internal.formats.DataFile;
import org.brinecast.datafiles.internal.keys.FileKeys;

/** Parses each data file once, for all columns that are read from it and all variants of the scenario. */
public final class DataFiles {
    private record CacheKey(InputFile file, FileKeys format) {}

    private DataFiles() {}

    public static DataFile read(Reading reading, InputFile file, FileKeys format) {
        return reading.cached(new CacheKey(file, format), DataFile.class, () -> DataFile.read(file, format));
    }
}
