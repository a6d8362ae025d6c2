package dev.gltape.agent.copy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CopySamplerTest {
    private static final long MILLISECOND = 1_000_000;
    private static final List<String> SKY = List.of("Sky.bake(Sky.java:1)");
    private static final List<String> WATER = List.of("Water.grab(Water.java:2)");

    private long now = -5000 * MILLISECOND;
    private final CopySampler sampler = new CopySampler(() -> now);

    private int copy(List<String> site, long shape, long costMillis) {
        if (!sampler.wants(site, shape)) {
            return 0;
        }
        now += costMillis * MILLISECOND;
        sampler.spent(costMillis * MILLISECOND);
        return 1;
    }

    /** Runs frames of 10 ms, and adds up what each returns. */
    private int during(int seconds, IntSupplier frame) {
        int samples = 0;
        for (int i = 0; i < 100 * seconds; i++) {
            now += 10 * MILLISECOND;
            samples += frame.getAsInt();
        }
        return samples;
    }

    @Test
    void takesTheFirstThreeOfEachSiteAndShape() {
        assertThat(IntStream.range(0, 50)
                        .map(i -> copy(SKY, 1, 0) + copy(SKY, 2, 0) + copy(WATER, 1, 0))
                        .sum())
                .isEqualTo(9);
    }

    @Test
    void thenTakesAboutOneASecond() {
        assertThat(during(60, () -> copy(SKY, 1, 1))).isBetween(3 + 45, 3 + 60);
    }

    @Test
    void sitesTakeTurnsHoweverOftenTheyCopy() {
        int water = during(60, () -> {
            IntStream.range(0, 20).forEach(i -> copy(SKY, 1, 1));
            return copy(WATER, 1, 1);
        });
        assertThat(water).isBetween(3 + 22, 3 + 30);
    }

    @Test
    void slowSamplesTakeUnderOnePercentOfTheTime() {
        assertThat(during(600, () -> copy(SKY, 1, 40)) * 40).isBetween(2000, 6000);
    }

    @Test
    void soDoesAShapeThatNeverRepeats() {
        assertThat(during(600, () -> copy(SKY, now, 10)) * 10).isBetween(2000, 6000);
    }
}
