package dev.gltape.replayer.trim;

import java.util.HashMap;
import java.util.Map;

/** A transform feedback object. */
final class Capture extends GlObject {
    static final long INACTIVE = -1;

    final Map<Integer, Buffer.Range> buffers = new HashMap<>();
    /** The item that began it. */
    long beginning = INACTIVE;

    boolean paused;

    Capture(Effects effects) {
        super(effects);
    }
}
