package dev.gltape.formats.vertex;

import dev.gltape.formats.event.Event;
import dev.gltape.formats.memory.Bytes;
import java.util.List;

/**
 * A stretch of the game's memory that the next draw reads vertices from, and the arrays that lie in it. Interleaved
 * arrays share one. It counts for that draw alone.
 */
public final class ClientArrayData implements Event {
    private final Bytes bytes;
    private final List<ClientArray> arrays;

    public ClientArrayData(Bytes bytes, List<ClientArray> arrays) {
        this.bytes = bytes;
        this.arrays = arrays;
    }

    public Bytes bytes() {
        return bytes;
    }

    public List<ClientArray> arrays() {
        return arrays;
    }
}
