package dev.gltape.agent.memory;

/** Part of a buffer. */
final class BufferRange {
    /** The length of a range that runs to the buffer's end. */
    static final long REST = Long.MAX_VALUE;

    final int buffer;
    final long offset;
    final long length;

    BufferRange(int buffer, long offset, long length) {
        this.buffer = buffer;
        this.offset = offset;
        this.length = length;
    }
}
