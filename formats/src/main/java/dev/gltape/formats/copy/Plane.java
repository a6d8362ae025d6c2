package dev.gltape.formats.copy;

import dev.gltape.formats.texel.Aspect;

/** One aspect of a copy, into one image. A blit into three draw buffers has three colour planes. */
public final class Plane {
    private final Aspect aspect;
    private final Side source;
    private final Side before;
    private final Side after;

    public Plane(Aspect aspect, Side source, Side before, Side after) {
        this.aspect = aspect;
        this.source = source;
        this.before = before;
        this.after = after;
    }

    public Aspect aspect() {
        return aspect;
    }

    public Side source() {
        return source;
    }

    /** The destination before the call. */
    public Side before() {
        return before;
    }

    /** The destination after the call. */
    public Side after() {
        return after;
    }
}
