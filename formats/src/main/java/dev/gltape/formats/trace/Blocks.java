package dev.gltape.formats.trace;

/** The constants of a block's header. */
final class Blocks {
    static final int HEADER_BYTES = 16;
    static final int CRC_AT = 12;

    /** Records that passed through the live area. */
    static final int MAIN = 1;
    /** Records that the compressing thread put in between. They have a zstd stream of their own. */
    static final int SIDE = 2;
    /** Records that stand in for everything earlier, read only where that has been dropped. */
    static final int PROLOGUE = 3;

    static final int SUMMARY = 4;

    static final int STORED = 0;
    static final int ZSTD_START = 1;
    static final int ZSTD_MORE = 2;

    private Blocks() {}
}
