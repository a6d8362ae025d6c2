package dev.gltape.replayer.reference;

/** What the specification demands of each texel that a copy writes. */
interface Expectation {
    /** In how many ways a texel may be right, as when its centre lies between two source pixels. The first is the likeliest. */
    int ways();

    /** Works out one way; false if it rests on a pixel that was not recorded. */
    boolean expect(int x, int y, int z, int way, Expected out);

    /** Whether each channel of the first way follows from that channel of one source pixel, and from nothing else. */
    boolean isChannelwise();

    /** Whether, besides, it keeps that channel's value. */
    boolean keepsValues();

    /** Whether the recorded texel is right in one of the ways, or may be for all that the recording shows. */
    default boolean allows(Texels recorded, int x, int y, int z, Expected scratch) {
        for (int way = 0; way < ways(); way++) {
            if (!expect(x, y, z, way, scratch) || matches(recorded, x, y, z, scratch)) {
                return true;
            }
        }
        return false;
    }

    static boolean matches(Texels recorded, int x, int y, int z, Expected expected) {
        for (int channel = 0; channel < recorded.channels(); channel++) {
            if (recorded.stores(channel)
                    && !expected.allows(channel, recorded.precision(channel), recorded.value(x, y, z, channel))) {
                return false;
            }
        }
        return true;
    }
}
