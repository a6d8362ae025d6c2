package dev.gltape.replayer.guard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.event.GlProfile;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GuardFuzzerTest {
    /** A call that overran the guard's memory would end this process. */
    @Test
    void theDriverSurvivesSeededRandomCalls() {
        int made = 0;
        int refused = 0;
        for (int seed = 0; seed < Integer.getInteger("gltape.guard.seeds", 20); seed++) {
            byte[] input = new byte[4000];
            new Random(seed).nextBytes(input);
            try (GuardedContext context = new GuardedContext(GlProfile.COMPATIBILITY)) {
                GuardFuzzer fuzzer = new GuardFuzzer(context, input);
                fuzzer.run();
                made += fuzzer.made();
                refused += fuzzer.refused();
            }
        }

        assertThat(made).isGreaterThan(refused);
        assertThat(refused).isGreaterThan(1000);
    }
}
