package org.brinecast.fmu.internal.archive;

import static org.assertj.core.api.Assertions.assertThat;

import org.brinecast.fmu.internal.description.FmiVersion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
    /** The names are those of FMI 2.0.5, section 2.3, and of FMI 3.0's table of platform tuples. */
    @ParameterizedTest
    @CsvSource({
        "linux, amd64, linux64, x86_64-linux",
        "linux, i386, linux32, x86-linux",
        "linux, aarch64, aarch64-linux, aarch64-linux",
        "linux, arm, aarch32-linux, aarch32-linux",
        "darwin, x86_64, darwin64, x86_64-darwin",
        "darwin, aarch64, aarch64-darwin, aarch64-darwin",
        "windows, amd64, win64, x86_64-windows",
        "windows, aarch64, aarch64-windows, aarch64-windows"
    })
    void namesFoldersAsTheStandardDoes(String system, String javaName, String second, String third) {
        String processor = Platform.processor(javaName);
        assertThat(Platform.folder(FmiVersion.FMI_2, system, processor)).isEqualTo(second);
        assertThat(Platform.folder(FmiVersion.FMI_3, system, processor)).isEqualTo(third);
    }
}
