package dev.gltape.replayer.export.program;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaTextTest {
    @ParameterizedTest
    @CsvSource({
        "Border.java, Border",
        "dropped-border.java, DroppedBorder",
        "copy 311.txt, Copy311Txt",
        "311.java, Repro311",
        "class.java, Reproclass",
        "String.java, ReproString",
        "é.java, Repro"
    })
    void makesAClassNameOfAnyFileName(String file, String expected) {
        assertThat(JavaText.className(file)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "0x8058, GL_RGBA8",
        "0x0DE0, GL_TEXTURE_1D",
        "0x804E, 0x804E /* GL_RGB2_EXT */",
        "0x8F93, 0x8F93 /* GL_RGBA_SNORM */",
        "4, 0x0004"
    })
    void namesOnlyTheEnumsThatLwjglHas(int value, String expected) {
        assertThat(JavaText.constant(value)).isEqualTo(expected);
    }
}
