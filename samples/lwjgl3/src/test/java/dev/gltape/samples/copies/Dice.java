package dev.gltape.samples.copies;

import java.util.List;
import java.util.Random;

/** Seeded choices. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        random = new Random(seed);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** Both ends are included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    float between(float least, float most) {
        return least + random.nextFloat() * (most - least);
    }

    int anyInt() {
        return random.nextInt();
    }

    int oneOf(int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Mostly the good value, now and then one of the others. */
    int spoil(int good, int... bad) {
        return percent(2) ? oneOf(bad) : good;
    }
}
