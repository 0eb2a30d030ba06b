package org.brinecast.datafiles.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void decodesAndUnifiesLineEnds(String charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\ufeff" : "") + "Jyväskylä\r\n°C\r€\n").getBytes(Charset.forName(charset));
        assertThat(InputFile.read(write(bytes), "a").text()).isEqualTo("Jyväskylä\n°C\n€\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Jäähdytys [kW]", "Sähkö;Größe", "flow [m³/h]", "G [W/m²]", "T [°C]", "T [ºC]", "€/MWh"})
    void aHeadingIsEnoughInEachUsualEncoding(String heading) {
        String text = "time;" + heading + "\n2025-01-01 00:00;1,5\n";
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            assertThat(Texts.file(text.getBytes(Charset.forName(charset))).text())
                    .as(charset)
                    .isEqualTo(text);
        }
    }

    @Test
    void aStrayByteLeavesTheRestOfUtf8AsItIs() {
        byte[] bytes = "Töölö ? 10 °C".getBytes(StandardCharsets.UTF_8);
        bytes[9] = (byte) 0xe4;
        assertThat(Texts.file(bytes).text()).startsWith("Töölö ").endsWith(" 10 °C");
    }

    @Test
    void checksumIsThatOfTheStandardsExample() {
        assertThat(Texts.file("abc").sha256())
                .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    @Test
    void refusesWhatIsNoText() throws IOException {
        assertRefused(folder.resolve("absent.csv"), "There is no file");
        assertRefused(folder, "is a folder");
        assertRefused(write(new byte[] {' ', '\n'}), "is empty");
        assertRefused(write(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}), "save it as .xlsx");
        assertRefused(write(new byte[] {1, 2, 0, 4}), "binary");
        Path huge = write(new byte[0]);
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength((SizeLimits.FILE_MEGABYTES << 20) + 1L);
        }
        assertRefused(huge, "larger than");
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("file"), bytes);
    }

    private static void assertRefused(Path path, String message) {
        assertThatThrownBy(() -> InputFile.read(path, "shown.csv"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("shown.csv: ")
                .hasMessageContaining(message);
    }
}
