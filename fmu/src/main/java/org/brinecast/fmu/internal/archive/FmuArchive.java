package org.brinecast.fmu.internal.archive;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.brinecast.fmu.internal.description.Element;
import org.brinecast.fmu.internal.description.InterfaceType;
import org.brinecast.fmu.internal.description.ModelDescription;
import org.brinecast.fmu.internal.description.UnusableFmuException;

/**
 * An FMU's file, checked and with its description read. Nothing is unpacked or loaded until it is asked for.
 *
 * @param entries the names of its files
 */
public record FmuArchive(Path file, ModelDescription description, Set<String> entries) {
    private static final int MOST_ENTRIES = 100_000;
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_BYTES = 2048 * MEGABYTE;
    private static final long MOST_DESCRIPTION_BYTES = 128 * MEGABYTE;
    private static final Pattern ESCAPING = Pattern.compile("^/|:|(^|/)\\.\\. *(/|$)|\\x00");

    /**
     * Opens and checks a file.
     *
     * @throws UnusableFmuException if it is no FMU of version 2 or 3, or is not safe to unpack
     */
    public static FmuArchive open(Path file) {
        try (ZipFile zip = zip(file)) {
            Map<String, ZipEntry> files = files(zip);
            ZipEntry xml = files.get(ModelDescription.FILE);
            if (xml == null) {
                throw new UnusableFmuException("it is a zip archive but not an FMU: there is no "
                        + ModelDescription.FILE + " at its top; zip the files themselves, not their folder");
            }
            if (xml.getSize() > MOST_DESCRIPTION_BYTES) {
                throw Element.fault("is too large: the limit is " + MOST_DESCRIPTION_BYTES / MEGABYTE + " MB");
            }
            try (InputStream content = new Checked(zip, xml)) {
                return new FmuArchive(file, ModelDescription.read(content), Set.copyOf(files.keySet()));
            }
        } catch (IOException e) {
            throw new UnusableFmuException("it cannot be read: " + e.getMessage());
        }
    }

    private static ZipFile zip(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new UnusableFmuException(
                    Files.isDirectory(file)
                            ? "it is a folder; give the FMU's zip archive"
                            : "there is no such file; check the name");
        }
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException notUtf8) {
            try {
                // Windows' own archiver writes names in a code page.
                return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
            } catch (ZipException e) {
                throw new UnusableFmuException(
                        "it is not a zip archive, as an FMU is, or it is cut short; export or copy it again");
            }
        }
    }

    private static Map<String, ZipEntry> files(ZipFile zip) {
        if (zip.size() > MOST_ENTRIES) {
            throw new UnusableFmuException("it is too large: it has more than 100,000 entries");
        }
        Map<String, ZipEntry> files = new LinkedHashMap<>();
        long bytes = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            // Some exporters on Windows write backslashes, and others start each name with a dot.
            String name = entry.getName().replace('\\', '/').replaceFirst("^(\\./)+", "");
            if (ESCAPING.matcher(name).find()) {
                throw new UnusableFmuException(
                        "its entry '" + entry.getName() + "' would be written outside the unpacking folder");
            }
            if (entry.getSize() < 0 || entry.getSize() > MOST_BYTES - bytes) {
                throw new UnusableFmuException(
                        "it is too large: unpacked, it would take more than " + MOST_BYTES / MEGABYTE + " MB");
            }
            bytes += entry.getSize();
            if (!name.isEmpty() && !name.endsWith("/")) {
                files.put(name, entry);
            }
        }
        return files;
    }

    /** The folders under {@code binaries} that hold a file. */
    public List<String> platforms() {
        return entries.stream()
                .map(name -> name.split("/", -1))
                .filter(parts -> parts.length > 2 && parts[0].equals("binaries"))
                .map(parts -> parts[1])
                .distinct()
                .sorted()
                .toList();
    }

    public boolean hasSources() {
        return entries.stream().anyMatch(name -> name.startsWith("sources/") && name.endsWith(".c"));
    }

    /** The entry of this machine's library for a kind that the FMU has, if it is there. */
    public Optional<String> library(InterfaceType kind) {
        String identifier = description.capabilities(kind).identifier();
        return Platform.libraries(description.version(), identifier).stream()
                .filter(name -> Platform.is64Bit() && entries.contains(name))
                .findFirst();
    }

    /** As {@link #library}, but refusing an FMU without one. */
    public String requireLibrary(InterfaceType kind) {
        return library(kind).orElseThrow(() -> {
            String wanted = Platform.library(
                    description.version(), description.capabilities(kind).identifier());
            return new UnusableFmuException("it has no binary for this platform (" + wanted + "); it has "
                    + (platforms().isEmpty() ? "none at all" : String.join(", ", platforms()))
                    + (hasSources()
                            ? ". Compile its C sources, or export it again for this platform"
                            : ". Export it again for this platform"));
        });
    }

    /** Writes what a run needs into an empty folder: all but the sources, documents and other platforms' binaries. */
    public void unpack(InterfaceType kind, Path folder) throws IOException {
        String library = requireLibrary(kind);
        String ownBinaries = library.substring(0, library.lastIndexOf('/') + 1);
        Files.createDirectories(folder.resolve("resources"));
        try (ZipFile zip = zip(file)) {
            for (Map.Entry<String, ZipEntry> entry : files(zip).entrySet()) {
                String name = entry.getKey();
                if (name.startsWith(ownBinaries) || !name.matches("(binaries|sources|documentation)/.*")) {
                    Path target = folder.resolve(name);
                    Files.createDirectories(target.getParent());
                    try (InputStream content = new Checked(zip, entry.getValue());
                            OutputStream out = Files.newOutputStream(target)) {
                        content.transferTo(out);
                    }
                    // Zip's permissions are not read, and FMUs that wrap a tool start programs from their resources.
                    target.toFile().setExecutable(true);
                }
            }
        } catch (InvalidPathException e) {
            throw new IOException("the entry '" + e.getInput() + "' cannot be a file's name", e);
        }
    }

    /** An entry's content, held to the size and checksum that the archive states. {@link ZipFile} checks neither. */
    private static final class Checked extends FilterInputStream {
        private final ZipEntry entry;
        private final CRC32 checksum = new CRC32();
        private long count;

        Checked(ZipFile zip, ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry));
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            if (read > 0) {
                count += read;
                checksum.update(buffer, offset, read);
            }
            if (count > entry.getSize()) {
                throw new ZipException("the entry '" + entry.getName() + "' is larger than the archive states");
            }
            if (read < 0 && checksum.getValue() != entry.getCrc()) {
                throw new ZipException("the entry '" + entry.getName() + "' is damaged");
            }
            return read;
        }
    }
}
