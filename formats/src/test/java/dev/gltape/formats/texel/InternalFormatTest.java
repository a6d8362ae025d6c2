package dev.gltape.formats.texel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.gl.GlEnums;
import dev.gltape.formats.readback.Token;
import java.lang.reflect.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InternalFormatTest {
    @ParameterizedTest
    @EnumSource
    void agreesWithTheRegistryAndWithItsOwnName(InternalFormat format) {
        assertThat(InternalFormat.find(GlEnums.value(format.glName()))).isSameAs(format);
        assertThat(format.isSrgb()).isEqualTo(format.name().matches(".*(SRGB|SLUMINANCE).*"));
        if (format.isSized()) {
            assertThat(format.channels().components())
                    .allSatisfy(component -> assertThat(format.bits(component)).isPositive());
        }
    }

    @Test
    void theTokensAgreeWithTheRegistry() throws IllegalAccessException {
        for (Field token : Token.class.getFields()) {
            assertThat(token.getInt(null)).as(token.getName()).isEqualTo(GlEnums.value("GL_" + token.getName()));
        }
    }
}
