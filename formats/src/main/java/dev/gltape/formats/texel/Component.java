package dev.gltape.formats.texel;

import java.util.Locale;

/** One thing that a texel can store. The order is part of the trace format. */
public enum Component {
    RED(Aspect.COLOR, 0),
    GREEN(Aspect.COLOR, 1),
    BLUE(Aspect.COLOR, 2),
    ALPHA(Aspect.COLOR, 3),
    LUMINANCE(Aspect.COLOR, 0),
    INTENSITY(Aspect.COLOR, 0),
    DEPTH(Aspect.DEPTH, 0),
    STENCIL(Aspect.STENCIL, 0);

    private final Aspect aspect;
    private final int channel;

    Component(Aspect aspect, int channel) {
        this.aspect = aspect;
        this.channel = channel;
    }

    public Aspect aspect() {
        return aspect;
    }

    /** Where a copy takes it from, and where a read-back puts it: luminance and intensity are red. */
    public int channel() {
        return channel;
    }

    /** Its place in a list of sizes. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
