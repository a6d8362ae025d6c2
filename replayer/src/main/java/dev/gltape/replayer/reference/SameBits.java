package dev.gltape.replayer.reference;

import dev.gltape.formats.texel.Patch;
import dev.gltape.formats.texel.TexelLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares runs of texels eight bytes at a time, where two images hold the same values in the same bits. */
final class SameBits {
    /** The masks repeat after this many bytes, in every layout. */
    private static final int PERIOD = 16;

    private final Patch from;
    private final Patch to;
    private final ByteBuffer fromData;
    private final ByteBuffer toData;
    private final int texelBytes;
    private final boolean wholeTexels;
    /** The bits that the second image stores; those that the first does; and what stands in for the rest. */
    private final ByteBuffer compared = pattern();

    private final ByteBuffer supplied = pattern();
    private final ByteBuffer filler = pattern();

    private SameBits(Texels from, Texels to) {
        this.from = from.patch();
        this.to = to.patch();
        fromData = this.from.image().data();
        toData = this.to.image().data();
        TexelLayout layout = to.layout();
        texelBytes = layout.texelBytes();
        for (int at = 0; at < PERIOD; at += layout.channelBytes()) {
            int channel = at / layout.channelBytes() % layout.channels();
            for (int i = 0; i < layout.channelBytes(); i++) {
                compared.put(at + i, (byte) (to.stores(channel) ? -1 : 0));
                supplied.put(at + i, (byte) (from.stores(channel) ? -1 : 0));
            }
            if (layout == TexelLayout.DEPTH32 && to.stores(0)) {
                compared.putInt(at, -1 << (32 - to.precision(0).bits()));
            }
            if (!from.stores(channel) && channel == 3) {
                Texels.put(layout, filler, at, 1);
            }
        }
        wholeTexels = (compared.getLong(0) & compared.getLong(8) & supplied.getLong(0) & supplied.getLong(8)) == -1;
    }

    private static ByteBuffer pattern() {
        return ByteBuffer.allocate(PERIOD).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Null unless every channel that both store is stored alike. */
    static @Nullable SameBits of(Texels from, Texels to) {
        boolean alike = from.layout() == to.layout()
                && IntStream.range(0, to.channels())
                        .allMatch(channel -> !to.stores(channel)
                                || !from.stores(channel)
                                || from.precision(channel).equals(to.precision(channel)));
        return alike ? new SameBits(from, to) : null;
    }

    /** How many texels from those two on are surely equal, up to the count. The last few may be left to the caller. */
    int run(int fromX, int fromY, int fromZ, int x, int y, int z, int count) {
        int fromAt = from.byteIndex(fromX, fromY, fromZ);
        int toAt = to.byteIndex(x, y, z);
        if (wholeTexels) {
            int first = fromData.slice(fromAt, count * texelBytes).mismatch(toData.slice(toAt, count * texelBytes));
            return first < 0 ? count : first / texelBytes;
        }
        long comparedLow = compared.getLong(0);
        long comparedHigh = compared.getLong(8);
        long suppliedLow = supplied.getLong(0);
        long suppliedHigh = supplied.getLong(8);
        long fillerLow = filler.getLong(0);
        long fillerHigh = filler.getLong(8);
        int end = count * texelBytes / PERIOD * PERIOD;
        int at = 0;
        for (; at < end; at += PERIOD) {
            long low = ((fromData.getLong(fromAt + at) & suppliedLow) | fillerLow) ^ toData.getLong(toAt + at);
            long high =
                    ((fromData.getLong(fromAt + at + 8) & suppliedHigh) | fillerHigh) ^ toData.getLong(toAt + at + 8);
            if (((low & comparedLow) | (high & comparedHigh)) != 0) {
                break;
            }
        }
        return at / texelBytes;
    }
}
