package org.brinecast.fmu.internal.archive;

import java.util.List;
import java.util.Locale;
import org.brinecast.fmu.internal.description.FmiVersion;

/** The names that the standard gives to this machine. */
public final class Platform {
    private static final String SYSTEM =
            system(System.getProperty("os.name", "").toLowerCase(Locale.ROOT));
    private static final String PROCESSOR = processor(System.getProperty("os.arch", ""));

    private Platform() {}

    private static String system(String name) {
        return name.startsWith("windows") ? "windows" : name.startsWith("mac") ? "darwin" : name;
    }

    /** The standard's name for the one that Java gives. */
    static String processor(String name) {
        return switch (name) {
            case "amd64" -> "x86_64";
            case "i386", "i686" -> "x86";
            case "arm64" -> "aarch64";
            case "arm" -> "aarch32";
            default -> name;
        };
    }

    public static boolean isWindows() {
        return SYSTEM.equals("windows");
    }

    public static boolean isMac() {
        return SYSTEM.equals("darwin");
    }

    public static boolean isArm() {
        return PROCESSOR.equals("aarch64");
    }

    /** Pointers are passed as {@code long}. */
    public static boolean is64Bit() {
        return PROCESSOR.contains("64");
    }

    /** The folder under {@code binaries}. */
    public static String folder(FmiVersion version) {
        return folder(version, SYSTEM, PROCESSOR);
    }

    /** FMI 2 has short names for x86 only, and takes those of FMI 3 for all else (FMI 2.0.5, section 2.3). */
    static String folder(FmiVersion version, String system, String processor) {
        return version == FmiVersion.FMI_2 && processor.startsWith("x86")
                ? shortName(system, processor)
                : processor + "-" + system;
    }

    private static String shortName(String system, String processor) {
        return (system.equals("windows") ? "win" : system) + (processor.contains("64") ? "64" : "32");
    }

    /** Where this machine's library stands in an FMU. */
    public static String library(FmiVersion version, String identifier) {
        return library(folder(version), identifier);
    }

    /** Where an importer looks for it, in order. Some exporters of FMI 2 use the short name on ARM too. */
    static List<String> libraries(FmiVersion version, String identifier) {
        String own = library(FmiVersion.FMI_3, identifier);
        return version == FmiVersion.FMI_2
                ? List.of(own, library(shortName(SYSTEM, PROCESSOR), identifier))
                : List.of(own);
    }

    private static String library(String folder, String identifier) {
        return "binaries/" + folder + "/" + identifier + (isWindows() ? ".dll" : isMac() ? ".dylib" : ".so");
    }
}
