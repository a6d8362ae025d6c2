package dev.gltape.formats.mapping;

import dev.gltape.formats.event.Event;
import dev.gltape.formats.memory.Bytes;

/** Bytes that the game stored through a buffer mapping. It precedes the first call that can read them. */
public final class MappedWrite implements Event {
    private final int buffer;
    private final long offset;
    private final Bytes bytes;
    private final boolean afterGpuWrites;

    public MappedWrite(int buffer, long offset, Bytes bytes, boolean afterGpuWrites) {
        this.buffer = buffer;
        this.offset = offset;
        this.bytes = bytes;
        this.afterGpuWrites = afterGpuWrites;
    }

    /** The buffer's name in the recording. */
    public int buffer() {
        return buffer;
    }

    /** From the start of the buffer, not of its mapping. */
    public long offset() {
        return offset;
    }

    public Bytes bytes() {
        return bytes;
    }

    /** Whether earlier calls may write to these bytes too, and so must complete first. */
    public boolean afterGpuWrites() {
        return afterGpuWrites;
    }
}
