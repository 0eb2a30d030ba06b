package org.brinecast.datafiles.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.brinecast.datafiles.internal.file.InputFile;
import org.brinecast.engine.testing.SharedData;

/** Files for the tests of this package. */
public final class Texts {
    private Texts() {}

    public static InputFile file(String text) {
        return file(text.getBytes(UTF_8));
    }

    public static InputFile file(byte[] bytes) {
        return new InputFile(Path.of("data.csv"), "data.csv", bytes);
    }

    public static InputFile shared(String name) {
        return InputFile.read(SharedData.file(name), name);
    }

    public static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }
}
