package dev.gltape.formats.trace;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReaderFuzzerTest {
    @Test
    void survivesSeededChangesBehindTheChecksums() throws IOException {
        Random random = new Random(1);
        for (byte[] seed : ReaderFuzzer.seeds()) {
            for (int round = 0; round < 20; round++) {
                byte[] input = seed.clone();
                for (int changes = 0; changes < 3; changes++) {
                    input[1 + random.nextInt(input.length - 1)] = (byte) (random.nextBoolean() ? random.nextInt() : -1);
                }

                assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(input)).doesNotThrowAnyException();
            }
        }
    }
}
