package dev.gltape.formats.texel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallFloatTest {
    @ParameterizedTest
    @CsvSource({
        "0x3C00, 1",
        "0xC000, -2",
        "0x7BFF, 65504",
        "0x0400, 6.103515625E-5",
        "0x0001, 5.9604644775390625E-8",
        "0x7C00, Infinity"
    })
    void knowsTheLandmarks(int bits, double value) {
        assertThat(SmallFloat.decodeHalf(bits)).isEqualTo(value);
    }

    @Test
    void everyHalfSurvivesARoundTrip() {
        assertThat(IntStream.range(0, 1 << 16)
                        .filter(bits -> !Double.isNaN(SmallFloat.decodeHalf(bits)))
                        .filter(bits -> SmallFloat.encodeHalf(SmallFloat.decodeHalf(bits)) != bits))
                .isEmpty();
    }
}
