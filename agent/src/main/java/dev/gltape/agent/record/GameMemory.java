package dev.gltape.agent.record;

import dev.gltape.formats.memory.Bytes;
import dev.gltape.formats.memory.RawMemory;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** What can be known about a game's pointer without touching it. */
public final class GameMemory {
    private static final long PAGE_BYTES = 4096;

    private GameMemory() {}

    static boolean canBeAddress(long pointer) {
        return pointer >= RawMemory.LOWEST_ADDRESS;
    }

    static boolean staysInPage(long address, long size) {
        return size <= PAGE_BYTES - (address & (PAGE_BYTES - 1));
    }

    /** The most bytes that can lie there. */
    static long readable(@Nullable Object base, long offset) {
        if (base == null) {
            return canBeAddress(offset) ? Long.MAX_VALUE - offset : 0;
        }
        long start = offset - RawMemory.arrayOffset(base);
        return start < 0 ? 0 : Math.max(0, (long) Array.getLength(base) * elementBytes(base) - start);
    }

    /** All that can lie there, for text whose end is found by reading. */
    public static Bytes from(@Nullable Object base, long offset) {
        return new Bytes().set(base, offset, readable(base, offset));
    }

    private static int elementBytes(Object array) {
        if (array instanceof int[] || array instanceof float[]) {
            return 4;
        }
        if (array instanceof long[] || array instanceof double[]) {
            return 8;
        }
        return array instanceof short[] || array instanceof char[] ? 2 : 1;
    }
}
