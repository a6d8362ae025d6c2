package dev.gltape.replayer.mesa.child;

import dev.gltape.formats.texel.TexelImage;
import dev.gltape.replayer.compare.Comparison;
import java.nio.IntBuffer;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pixels of a window that the game has not drawn since the window got its size. The player's driver may show
 * anything there, and the replay still shows the zeros that it started with.
 *
 * <p>A pixel drawn black looks the same, so only the first snapshot with something in it may name such pixels. Later
 * ones can keep them, as long as they stay as they were, but add none. A full clear ends the matter.
 */
final class UndefinedPixels {
    private static final int OPAQUE_BLACK = 0xFF000000;

    private boolean cleared;
    private @Nullable BitSet known;

    boolean mayExist() {
        return !cleared && (known == null || !known.isEmpty());
    }

    void clear() {
        cleared = true;
    }

    /** Those that set the two RGBA8 pictures apart. Without alpha bits, a blank pixel reads as opaque. */
    BitSet among(TexelImage recorded, TexelImage replayed, boolean hasAlpha) {
        if (!mayExist()) {
            return new BitSet();
        }
        int count = replayed.width() * replayed.height();
        BitSet blank = new BitSet(count);
        IntBuffer pixels = replayed.data().asIntBuffer();
        for (int at = 0; at < count; at++) {
            blank.set(at, pixels.get(at) == (hasAlpha ? 0 : OPAQUE_BLACK));
        }
        boolean undrawn = blank.cardinality() == count;
        blank.and(Comparison.differingTexels(recorded, replayed));
        if (known != null) {
            blank.and(known);
        }
        if (known != null || !undrawn) {
            known = blank;
        }
        return blank;
    }
}
