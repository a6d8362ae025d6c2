package dev.gltape.agent.record;

import dev.gltape.formats.memory.Bytes;
import java.io.ByteArrayOutputStream;

/** Joins a call's strings as a trace holds them, each ended by NUL. */
public final class StringList {
    private final ByteArrayOutputStream joined = new ByteArrayOutputStream();

    /** Adds text up to its NUL, and no more than a length that is not negative. Returns the bytes taken. */
    public int add(Bytes text, long length) {
        Bytes bounded = length < 0 ? text : text.slice(0, Math.min(length, text.size()));
        byte[] bytes = bounded.slice(0, bounded.lengthToNul()).toArray();
        joined.write(bytes, 0, bytes.length);
        joined.write(0);
        return bytes.length;
    }

    /** The n-th of a call's lengths, or -1 where it has none. */
    public static long length(Bytes lengths, int n) {
        return lengths.size() >= 4L * (n + 1) ? lengths.getInt(4L * n) : -1;
    }

    public byte[] toArray() {
        return joined.toByteArray();
    }
}
