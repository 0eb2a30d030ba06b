package org.brinecast.fmu.internal.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.brinecast.fmu.internal.description.FmiVersion;
import org.brinecast.fmu.internal.description.FmuVariable;
import org.brinecast.fmu.internal.description.InterfaceType;
import org.brinecast.fmu.internal.description.ModelDescription;
import org.brinecast.fmu.internal.description.UnusableFmuException;
import org.brinecast.fmu.testing.Vessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FmuArchiveTest {
    /** Where an entry of a zip's directory states its unpacked size, and its name. */
    private static final int SIZE_AT = 24;

    private static final int NAME_AT = 46;

    @TempDir
    Path folder;

    private Path zip(Map<String, byte[]> files) throws IOException {
        return Vessel.zip(folder.resolve("test.fmu"), files);
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> FmuArchive.open(file))
                .isInstanceOf(UnusableFmuException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void readsBothVersionsIntoOneForm(int version) throws IOException {
        ModelDescription description =
                FmuArchive.open(zip(new Vessel(version).texts())).description();
        assertThat(description.states()).isOne();
        assertThat(description.eventIndicators()).isOne();
        assertThat(description.kinds()).containsOnlyKeys(InterfaceType.values());
        assertThat(description.variable("T").unit().offset()).isEqualTo(273.15);
        assertThat(description.variable("failure").choices()).containsEntry("fatal", 4L);
        assertThat(description.variables().values())
                .filteredOn(FmuVariable::settable)
                .extracting(FmuVariable::name)
                .contains("T", "gain", "u")
                .doesNotContain("scaled", "der(T)", "time");
    }

    @Test
    void namesTheElementsOfAMatrixWhoseSizeIsAParameter() throws IOException {
        Vessel vessel = new Vessel(3).replacing("</ModelVariables>", """
                <UInt64 name="n" valueReference="90" causality="structuralParameter" start="3"/>
                <Float64 name="A" valueReference="91" causality="parameter" start="1 2 3 4 5 6">
                <Dimension start="2"/><Dimension valueReference="90"/><Alias name="B"/></Float64>$0""");
        ModelDescription description = FmuArchive.open(zip(vessel.texts())).description();
        assertThat(description.variable("A[2,1]").startValue()).isEqualTo(4);
        assertThat(description.variable("B[1,3]").element()).isEqualTo(2);
    }

    @Test
    void refusesWhatIsNoFmu() throws IOException {
        assertRefused(Files.writeString(folder.resolve("text.fmu"), "model House end House;"), "not a zip archive");
        assertRefused(folder.resolve("absent.fmu"), "no such file");
        assertRefused(zip(Map.of("house/modelDescription.xml", new byte[1])), "no modelDescription.xml at its top");
        assertRefused(zip(new Vessel(2).replacing("\"2.0\"", "\"1.0\"").texts()), "FMI 1.0");
        assertRefused(zip(new Vessel(2).replacing("</ModelVariables>", "").texts()), "not well-formed XML in line");
        assertRefused(
                zip(new Vessel(2)
                        .replacing("Identifier=\"vessel", "Identifier=\"../x")
                        .texts()),
                "cannot name a library");
        assertRefused(
                zip(new Vessel(3)
                        .replacing("<Dimension start=\"3", "$0" + "9".repeat(9))
                        .texts()),
                "2,000,000");
    }

    @Test
    void namesThePlatformsOfAnFmuThatLacksThisOne() throws IOException {
        Map<String, byte[]> files = new Vessel(2).texts();
        files.put("binaries\\win32\\vessel.dll", new byte[1]);
        FmuArchive archive = FmuArchive.open(zip(files));
        assertThatThrownBy(() -> archive.requireLibrary(InterfaceType.CO_SIMULATION))
                .hasMessageContainingAll(
                        "no binary for this platform", Platform.folder(FmiVersion.FMI_2), "it has win32");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../out.txt", "resources/../../out.txt", "..\\out.txt", "/out.txt", "C:/out.txt"})
    void refusesEntriesThatLeaveTheFolder(String name) throws IOException {
        Map<String, byte[]> files = new Vessel(2).texts();
        files.put(name, new byte[1]);
        assertRefused(zip(files), "outside the unpacking folder");
    }

    @Test
    void refusesExternalEntities() throws IOException {
        Path secret = Files.writeString(folder.resolve("private.txt"), "private");
        Vessel vessel = new Vessel(2)
                .replacing("<fmiModelDescription", "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>$0")
                .replacing("<DefaultExperiment/>", "&e;");
        assertRefused(zip(vessel.texts()), "has a DOCTYPE");
    }

    @Test
    void refusesArchivesThatAreTooLargeOrHideTheirSize() throws IOException {
        Map<String, byte[]> files = new Vessel(2).texts();
        files.put(Platform.library(FmiVersion.FMI_2, "vessel"), new byte[1]);
        files.put("resources/large", new byte[100_000]);
        assertRefused(stating(zip(files), 0xF000_0000), "too large");
        FmuArchive lying = FmuArchive.open(stating(zip(files), 10));
        assertThatThrownBy(() -> lying.unpack(InterfaceType.CO_SIMULATION, folder.resolve("out")))
                .hasMessageContaining("larger than the archive states");
    }

    private static Path stating(Path archive, int size) throws IOException {
        byte[] bytes = Files.readAllBytes(archive);
        int entry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("resources/large") - NAME_AT;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + SIZE_AT, size);
        return Files.write(archive, bytes);
    }

    @Property(tries = 300, seed = "6")
    void aDamagedDescriptionIsReadOrRefusedButNeverCrashes(
            @ForAll @IntRange(min = 2, max = 3) int version,
            @ForAll @IntRange(max = 9999) int place,
            @ForAll @IntRange(min = 32, max = 126) int letter) {
        byte[] xml = new Vessel(version).texts().get(ModelDescription.FILE);
        xml[place % xml.length] = (byte) letter;
        try {
            assertThat(ModelDescription.read(new ByteArrayInputStream(xml))
                            .version()
                            .number())
                    .isBetween(2, 3);
        } catch (UnusableFmuException refusal) {
            assertThat(refusal.problem()).containsAnyOf("modelDescription.xml", "FMI");
        }
    }
}
