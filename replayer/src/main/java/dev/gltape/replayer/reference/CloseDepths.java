package dev.gltape.replayer.reference;

import dev.gltape.formats.texel.NumberType;
import dev.gltape.formats.texel.Patch;
import dev.gltape.formats.texel.TexelLayout;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Passes over runs of depths that were converted to another precision and are plainly within the tolerance. */
final class CloseDepths {
    private final Reader from;
    private final Reader to;
    /** Less than one code of a fixed-point destination. */
    private final double rounding;

    /** Reads a depth image with as little work as can be. */
    private record Reader(Patch patch, ByteBuffer data, boolean fixed, int shift, double scale) {
        Reader(Texels texels) {
            this(
                    texels.patch(),
                    texels.patch().image().data(),
                    texels.precision(0).isFixed(),
                    32 - texels.precision(0).bits(),
                    texels.precision(0).step(0));
        }

        double depth(int at) {
            return fixed ? (double) (Integer.toUnsignedLong(data.getInt(at)) >>> shift) * scale : data.getFloat(at);
        }
    }

    private CloseDepths(Texels from, Texels to) {
        this.from = new Reader(from);
        this.to = new Reader(to);
        rounding = this.to.fixed ? 0.999 * this.to.scale : 0;
    }

    /** Null unless both hold depth. */
    static @Nullable CloseDepths of(Texels from, Texels to) {
        return holdsDepth(from) && holdsDepth(to) ? new CloseDepths(from, to) : null;
    }

    private static boolean holdsDepth(Texels texels) {
        NumberType type = texels.layout() == TexelLayout.DEPTH32
                ? NumberType.UNORM
                : texels.layout() == TexelLayout.DEPTH32F ? NumberType.FLOAT : null;
        return texels.stores(0) && texels.precision(0).type() == type;
    }

    /** How many texels from those two on are surely right, up to the count. */
    int run(int fromX, int fromY, int fromZ, int x, int y, int z, int count) {
        int fromAt = from.patch.byteIndex(fromX, fromY, fromZ);
        int toAt = to.patch.byteIndex(x, y, z);
        for (int i = 0; i < count; i++) {
            double wanted = from.depth(fromAt + Integer.BYTES * i);
            if (!(Math.abs(to.depth(toAt + Integer.BYTES * i) - wanted) <= wanted * Precision.ARITHMETIC + rounding)) {
                return i;
            }
        }
        return count;
    }
}
