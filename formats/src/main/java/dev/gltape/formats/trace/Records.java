package dev.gltape.formats.trace;

/** The constants of the record stream. */
final class Records {
    static final int THREAD = 1;
    static final int DEFINE = 2;
    static final int ANNOUNCE = 3;
    static final int EVENT = 4;
    static final int SNAPSHOT = 5;
    static final int SUMMARY = 6;
    /** The next record does not count if the header says that provisional events were dropped. */
    static final int PROVISIONAL = 7;

    static final int FIRST_COMMAND = 32;

    /** In place of a length: the next word holds it. */
    static final int LONG_LENGTH = 0xFFFF;

    static final int KIND_MASK = 0xFF;
    static final int HAS_ARGUMENT = 1 << 8;
    static final int HAS_PAYLOAD = 1 << 9;

    static final int STORAGE_SHIFT = 30;
    static final int SIZE_MASK = (1 << STORAGE_SHIFT) - 1;
    static final int INLINE = 0;
    /** Inline, and to be kept in the store. */
    static final int KEEP = 1;
    /** In the store already. */
    static final int KEPT = 2;
    /** As {@link #KEEP}, and written against the history. */
    static final int DIFFERENCES = 3;

    private Records() {}

    static long words(long bytes) {
        return (bytes + 3) >>> 2;
    }

    static int firstWord(int code, int words) {
        return code | words << 16;
    }
}
