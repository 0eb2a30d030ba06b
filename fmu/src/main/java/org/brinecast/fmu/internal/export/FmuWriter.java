package org.brinecast.fmu.internal.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.brinecast.fmu.internal.archive.Platform;
import org.brinecast.fmu.internal.archive.TemporaryFolder;
import org.brinecast.fmu.internal.description.FmiVersion;
import org.brinecast.fmu.internal.description.ModelDescription;

/** Packs a {@link Blueprint} as an FMU: its C sources always, and this machine's binary if there is a compiler. */
public final class FmuWriter {
    /** So that the same model gives the same file. */
    private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Blueprint blueprint;
    private final FmiVersion version;
    private final Map<String, String> texts = new TreeMap<>();

    /** The tool is the program's name and version. */
    public FmuWriter(Blueprint blueprint, FmiVersion version, String tool) throws IOException {
        this.blueprint = blueprint;
        this.version = version;
        blueprint.sources().forEach((name, text) -> texts.put("sources/" + name, text));
        texts.put("sources/model.h", blueprint.model());
        texts.put("sources/instance.h", Blueprint.source("instance.h"));
        texts.put("sources/" + mainSource(), prefix() + Blueprint.source(mainSource()));
        String token = token(tool);
        texts.put("sources/description.h", header(token));
        texts.put(ModelDescription.FILE, DescriptionWriter.modelDescription(blueprint, version, token, tool));
        if (version == FmiVersion.FMI_3) {
            texts.put("sources/buildDescription.xml", DescriptionWriter.buildDescription(blueprint));
        }
        texts.put(
                "documentation/README.txt",
                blueprint.description() + "\n\nOutputs are means over the last step. To add a binary, run this in the"
                        + " unpacked FMU, with the folder and\nending of your platform, and zip the files again:\n\n  "
                        + buildCommand() + "\n");
        texts.put("documentation/externalDependencies.txt", blueprint.dependencies());
    }

    /** The standard asks a source FMU to define this before anything else. */
    private String prefix() {
        String macro = "FMI" + version.number() + "_FUNCTION_PREFIX";
        return "#ifndef " + macro + "\n#define " + macro + " " + blueprint.identifier() + "_\n#endif\n\n";
    }

    /** A shared library's functions have no prefix. */
    private List<String> compilerArguments() {
        return Stream.concat(
                        Stream.of("-DFMI" + version.number() + "_OVERRIDE_FUNCTION_PREFIX"),
                        CCompiler.arguments("sources/" + mainSource(), library()).stream())
                .toList();
    }

    private String mainSource() {
        return "fmi" + version.number() + ".c";
    }

    /** This machine's binary, from the top of the unpacked FMU. */
    public String library() {
        return Platform.library(version, blueprint.identifier());
    }

    /** Compiles the sources by hand, in the unpacked FMU. */
    public String buildCommand() {
        return "mkdir -p binaries/" + Platform.folder(version) + " && cc " + String.join(" ", compilerArguments());
    }

    /** Follows all that the FMU holds, since some importers take FMUs with equal tokens for one. */
    private String token(String tool) throws IOException {
        StringBuilder content = new StringBuilder(DescriptionWriter.modelDescription(blueprint, version, "", tool));
        texts.values().forEach(content::append);
        for (Path file : new TreeMap<>(blueprint.resources()).values()) {
            content.append(
                    String.valueOf(file).endsWith(".jar")
                            ? Files.size(file)
                            : UUID.nameUUIDFromBytes(Files.readAllBytes(file)));
        }
        return "{" + UUID.nameUUIDFromBytes(content.toString().getBytes(StandardCharsets.UTF_8)) + "}";
    }

    private String header(String token) {
        List<Blueprint.Port> ports = Stream.concat(blueprint.inputs().stream(), blueprint.outputs().stream())
                .toList();
        return "/* Written by brinecast, to agree with modelDescription.xml. */\n#define TOKEN \"" + token
                + "\"\n#define INPUTS " + blueprint.inputs().size() + "\n#define VALUES " + (1 + ports.size())
                + ports.stream()
                        .map(port -> String.valueOf(port.start()))
                        .collect(Collectors.joining(", ", "\n#define START_VALUES {0, ", "}\n"));
    }

    /** Replaces the target only once the whole FMU is written. */
    public void write(Path target, Optional<CCompiler> compiler) throws IOException {
        Path unfinished = target.resolveSibling("." + UUID.randomUUID() + ".part");
        try (TemporaryFolder work = new TemporaryFolder()) {
            Map<String, Path> files = new TreeMap<>();
            for (Map.Entry<String, String> text : texts.entrySet()) {
                Files.writeString(place(work, text.getKey(), files), text.getValue());
            }
            if (compiler.isPresent()) {
                place(work, library(), files);
                compiler.get().run(work.path(), compilerArguments());
            }
            blueprint.resources().forEach((name, file) -> files.put("resources/" + name, file));
            zip(files, unfinished);
            Files.move(unfinished, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    private static Path place(TemporaryFolder work, String name, Map<String, Path> files) throws IOException {
        Path file = work.path().resolve(name);
        Files.createDirectories(file.getParent());
        files.put(name, file);
        return file;
    }

    /** Zips files under the given names, with entries for their folders, which some importers need. */
    public static void zip(Map<String, Path> files, Path archive) throws IOException {
        Set<String> folders = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(
                new BufferedOutputStream(Files.newOutputStream(archive, StandardOpenOption.CREATE_NEW)))) {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                String name = file.getKey();
                for (int end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
                    if (folders.add(name.substring(0, end))) {
                        zip.putNextEntry(entry(name.substring(0, end + 1)));
                    }
                }
                zip.setLevel(name.endsWith(".jar") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
                zip.putNextEntry(entry(name));
                Files.copy(file.getValue(), zip);
                zip.closeEntry();
            }
        }
    }

    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(STAMP);
        return entry;
    }
}
