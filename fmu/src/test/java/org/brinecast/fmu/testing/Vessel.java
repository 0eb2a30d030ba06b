package org.brinecast.fmu.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.brinecast.fmu.internal.archive.Platform;
import org.brinecast.fmu.internal.archive.TemporaryFolder;
import org.brinecast.fmu.internal.description.FmiVersion;
import org.brinecast.fmu.internal.description.ModelDescription;
import org.brinecast.fmu.internal.export.CCompiler;

/** Packs the tests' FMU, {@code vessel.c}, which is compiled once in a JVM. */
public final class Vessel {
    /** A stop time in s that no test reaches. */
    public static final double DISTANT_STOP = 1e10;

    /** Name, type, causality, variability, unit and start, in the order of the value references. */
    private static final String VARIABLES = """
            time|Float64|independent|continuous|s|
            T|Float64|output|continuous|degC|20
            der(T)|Float64|local|continuous||
            inlet|Float64|input|continuous|K|293.15
            flow|Float64|input|continuous|kg/h|0
            air.T|Float64|input|continuous|degC|20
            capacity|Float64|parameter|fixed|J/K|1e6
            wall.UA|Float64|parameter|fixed|W/K|0
            power|Float64|parameter|fixed|kW|0
            low|Float64|parameter|fixed|degC|-200
            high|Float64|parameter|fixed|degC|200
            gain|Float64|parameter|fixed||1
            u|Float64|input|continuous||1
            scaled|Float64|output|continuous||
            cop|Float64|output|continuous||
            fail_at|Float64|parameter|fixed|s|0
            max_step|Float64|parameter|fixed|s|1e12
            tick_period|Float64|parameter|fixed|s|1e12
            heat|Float64|output|continuous|W|
            last_switch|Float64|output|discrete|s|
            indicator|Float64|local|continuous||
            ticks|Int32|output|discrete||
            calls|Int32|output|discrete||
            failure|Enumeration|parameter|fixed||0
            instances|Int32|output|discrete||
            on|Boolean|output|discrete||
            enabled|Boolean|input|discrete||true
            floor|Float64|parameter|fixed|degC|-1e12
            small|UInt8|output|discrete||
            trace|String|parameter|fixed||
            stop|Float64|local|continuous|s|
            euler|Boolean|parameter|fixed||false
            forgets|Int32|parameter|fixed||0
            shares|Boolean|parameter|fixed||false
            """;

    private static final List<String> FAILURES =
            List.of("none", "warning", "discard", "error", "fatal", "crash", "hang", "stop", "nan", "exit");

    private static byte[] binary;

    private final FmiVersion version;
    private final Map<String, String> replacements = new LinkedHashMap<>();

    public Vessel(int version) {
        this.version = version == 2 ? FmiVersion.FMI_2 : FmiVersion.FMI_3;
    }

    /** Skips the test where there is no C compiler, but fails it where the environment has CI=true. */
    public static CCompiler compiler() {
        Optional<CCompiler> compiler = CCompiler.find();
        if (compiler.isEmpty() && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI needs a C compiler, to build FMUs for the tests");
        }
        assumeTrue(compiler.isPresent(), "this test builds an FMU, and needs a C compiler (cc, gcc or clang)");
        return compiler.get();
    }

    private static synchronized byte[] binary() throws IOException {
        if (binary == null) {
            try (TemporaryFolder folder = new TemporaryFolder();
                    InputStream source = Vessel.class.getResourceAsStream("vessel.c")) {
                Files.copy(source, folder.path().resolve("vessel.c"));
                compiler().run(folder.path(), List.of("-w", "-shared", "-fPIC", "-o", "vessel.so", "vessel.c", "-lm"));
                binary = Files.readAllBytes(folder.path().resolve("vessel.so"));
            }
        }
        return binary;
    }

    /** Changes the model description by a regular expression. */
    public Vessel replacing(String pattern, String replacement) {
        replacements.put(pattern, replacement);
        return this;
    }

    public Vessel withoutStateSaving() {
        return replacing("(canGetAndSetFMU[sS]tate)=\"true\"", "$1=\"false\"");
    }

    public Vessel oncePerProcess() {
        return replacing("modelIdentifier=", "canBeInstantiatedOnlyOncePerProcess=\"true\" $0");
    }

    public Vessel withFixedStep(int seconds) {
        return replacing("canHandleVariableCommunicationStepSize=\"true\"", "")
                .replacing("<DefaultExperiment", "$0 stepSize=\"" + seconds + "\"");
    }

    /** The FMU's files, but for its binary. */
    public Map<String, byte[]> texts() {
        String xml = description();
        for (Map.Entry<String, String> replacement : replacements.entrySet()) {
            xml = xml.replaceAll(replacement.getKey(), replacement.getValue());
        }
        return new LinkedHashMap<>(Map.of(
                ModelDescription.FILE,
                xml.getBytes(StandardCharsets.UTF_8),
                "resources/cop.csv",
                "cop\n4.25\n".getBytes(StandardCharsets.UTF_8)));
    }

    public Path write(Path file) throws IOException {
        Map<String, byte[]> files = texts();
        files.put(Platform.library(version, "vessel"), binary());
        return zip(file, files);
    }

    public static Path zip(Path file, Map<String, byte[]> files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }

    private String description() {
        boolean second = version == FmiVersion.FMI_2;
        List<String> rows = VARIABLES.lines().toList();
        String variables = IntStream.range(0, rows.size())
                .mapToObj(reference -> variable(reference, rows.get(reference).split("\\|", -1)))
                .collect(Collectors.joining("\n"));
        String items = FAILURES.stream()
                .map(name -> "<Item name=\"" + name + "\" value=\"" + FAILURES.indexOf(name) + "\"/>")
                .collect(Collectors.joining());
        String saving = second
                ? "canGetAndSetFMUstate=\"true\" canSerializeFMUstate=\"true\""
                : "canGetAndSetFMUState=\"true\" canSerializeFMUState=\"true\"";
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <fmiModelDescription modelName="vessel" generationTool="the tests" %s>
                <ModelExchange modelIdentifier="vessel" %s %s/>
                <CoSimulation modelIdentifier="vessel" canHandleVariableCommunicationStepSize="true" %s/>
                <UnitDefinitions>
                <Unit name="degC"><BaseUnit K="1" offset="273.15"/></Unit>
                <Unit name="kg/h"><BaseUnit kg="1" s="-1" factor="2.7777777777777778e-4"/></Unit>
                <Unit name="W/K"><BaseUnit kg="1" m="2" s="-3" K="-1"/></Unit>
                <Unit name="kW"/><Unit name="W"/><Unit name="K"/><Unit name="s"/><Unit name="J/K"/>
                </UnitDefinitions>
                <TypeDefinitions>%s</TypeDefinitions>
                <LogCategories><Category name="logStatusError"/></LogCategories>
                <DefaultExperiment/>
                <ModelVariables>%s%s</ModelVariables>
                <ModelStructure>%s</ModelStructure>
                </fmiModelDescription>
                """.formatted(
                        second
                                ? "fmiVersion=\"2.0\" guid=\"{vessel}\" numberOfEventIndicators=\"1\""
                                : "fmiVersion=\"3.0\" instantiationToken=\"{vessel}\"",
                        saving,
                        second ? "" : "needsCompletedIntegratorStep=\"true\"",
                        saving,
                        second
                                ? "<SimpleType name=\"Failure\"><Enumeration>" + items + "</Enumeration></SimpleType>"
                                : "<EnumerationType name=\"Failure\">" + items + "</EnumerationType>",
                        variables,
                        second ? "" : """
                                <Float64 name="weights" valueReference="34" causality="parameter" start="1 2 3"><Dimension start="3"/></Float64>
                                <Float32 name="weighted" valueReference="37" causality="output"><Dimension start="3"/></Float32>
                                """,
                        second
                                ? "<Derivatives><Unknown index=\"3\"/></Derivatives>"
                                : "<ContinuousStateDerivative valueReference=\"2\"/><EventIndicator valueReference=\"20\"/>");
    }

    private String variable(int reference, String[] cells) {
        String common = "name=\"%s\" valueReference=\"%d\" causality=\"%s\" variability=\"%s\"%s"
                .formatted(cells[0], reference, cells[2], cells[3], cells[0].equals("T") ? " initial=\"exact\"" : "");
        String typed = (cells[4].isEmpty() ? "" : " unit=\"" + cells[4] + "\"")
                + (cells[5].isEmpty() && !cells[2].equals("parameter") ? "" : " start=\"" + cells[5] + "\"")
                + (cells[0].equals("capacity") ? " min=\"1\"" : "")
                + (cells[1].equals("Enumeration") ? " declaredType=\"Failure\"" : "");
        if (version == FmiVersion.FMI_3) {
            return "<" + cells[1] + " " + common + typed + "/>";
        }
        String type = cells[1].replace("Float64", "Real").replaceAll("U?Int\\d+", "Integer");
        return "<ScalarVariable " + common + "><" + type + typed + "/></ScalarVariable>";
    }
}
