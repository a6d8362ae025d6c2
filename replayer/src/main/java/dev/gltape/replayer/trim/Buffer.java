package dev.gltape.replayer.trim;

import dev.gltape.formats.vertex.IndexRange;
import java.util.HashMap;
import java.util.Map;

/** A buffer object. */
final class Buffer extends GlObject {
    static final long NOT_MAPPED = -1;

    /** Part of a buffer, as it is bound to an indexed target or a texture. */
    record Range(Buffer buffer, Extent extent) {
        void read(Effects effects) {
            buffer.read(effects, extent);
        }
    }

    /** Which of its bytes {@link BufferShadows} holds. */
    final RangeSet shadowed = new RangeSet();

    /** Whether more than one call has supplied its bytes; until then it hardly matters which of them a draw reads. */
    boolean piecemeal;

    /** The item that mapped it. */
    long mapper = NOT_MAPPED;

    long mappedOffset;
    long size;
    boolean immutable;
    /** The indices in parts of it, until it is next written to. */
    final Map<Extent, IndexRange> indexRanges = new HashMap<>();

    Buffer(Effects effects) {
        super(effects);
    }

    void read(Effects effects, Extent extent) {
        effects.needAll(identity);
        effects.needAll(storage);
        effects.read(contents, extent);
    }
}
