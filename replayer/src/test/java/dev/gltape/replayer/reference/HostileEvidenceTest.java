package dev.gltape.replayer.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class HostileEvidenceTest {
    @Test
    void judgesAnyEvidenceWithoutFailing() {
        Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
        for (int seed = 0; seed < 5000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            assertThatCode(() -> outcomes.merge(
                            ReferenceFuzzer.judge(() -> random.nextInt(256)).outcome(), 1, Integer::sum))
                    .as("seed " + seed)
                    .doesNotThrowAnyException();
        }
        assertThat(outcomes).containsOnlyKeys(Outcome.values());
    }
}
