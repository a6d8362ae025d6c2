package dev.gltape.replayer.reference;

import dev.gltape.formats.copy.Axis;
import dev.gltape.formats.texel.Box;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers, for each value of an 8- or 16-bit source channel, a result that was found right. A driver converts a
 * value the same way each time, so all but a few texels of a large copy then cost one look-up a channel.
 */
final class SeenPairs {
    private static final long UNSEEN = Long.MIN_VALUE;

    private final Texels from;
    private final Texels to;
    private final Axis columns;
    private final ByteBuffer fromData;
    private final ByteBuffer toData;
    private final int[] channels;
    private final long[][] results;

    private SeenPairs(Texels from, Texels to, Axis columns) {
        this.from = from;
        this.to = to;
        this.columns = columns;
        fromData = from.patch().image().data();
        toData = to.patch().image().data();
        channels = IntStream.range(0, to.channels()).filter(to::stores).toArray();
        results = new long[to.channels()][values(from)];
        Arrays.stream(results).forEach(table -> Arrays.fill(table, UNSEEN));
    }

    private static int values(Texels texels) {
        return 1 << (8 * texels.layout().channelBytes());
    }

    /** Null where the tables would be larger than the copy. */
    static @Nullable SeenPairs of(Texels from, Texels to, Axis columns, long texels) {
        return from.layout().channelBytes() <= 2 && texels > values(from) ? new SeenPairs(from, to, columns) : null;
    }

    /** How many texels from this one on have been seen before, up to the count. */
    int run(int fromY, int fromZ, int x, int y, int z, int count) {
        Box box = from.box();
        int fromRow = from.patch().byteIndex(box.x(), fromY, fromZ);
        int toAt = to.patch().byteIndex(x, y, z);
        int fromBytes = from.layout().channelBytes();
        int toBytes = to.layout().channelBytes();
        int fromStride = from.layout().texelBytes();
        int toStride = to.layout().texelBytes();
        for (int i = 0; i < count; i++, toAt += toStride) {
            long column = columns.pixel((long) x + i) - box.x();
            if (column < 0 || column >= box.width()) {
                return i;
            }
            int fromAt = fromRow + (int) column * fromStride;
            for (int channel : channels) {
                if (results[channel][read(fromData, fromAt + channel * fromBytes, fromBytes)]
                        != read(toData, toAt + channel * toBytes, toBytes)) {
                    return i;
                }
            }
        }
        return count;
    }

    private static int read(ByteBuffer data, int at, int bytes) {
        return bytes == 1 ? data.get(at) & 0xFF : bytes == 2 ? data.getChar(at) : data.getInt(at);
    }

    void remember(int fromY, int fromZ, int x, int y, int z) {
        int fromX = (int) columns.pixel(x);
        for (int channel : channels) {
            results[channel][from.bits(fromX, fromY, fromZ, channel)] = to.bits(x, y, z, channel);
        }
    }
}
