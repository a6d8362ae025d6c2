package dev.gltape.formats.texel;

/** What a copy can move. The order is part of the trace format. */
public enum Aspect {
    COLOR("colour", 0x4000),
    DEPTH("depth", 0x100),
    STENCIL("stencil", 0x400);

    private final String label;
    private final int bufferBit;

    Aspect(String label, int bufferBit) {
        this.label = label;
        this.bufferBit = bufferBit;
    }

    /** The word for it in a message. */
    public String label() {
        return label;
    }

    /** Its bit in a blit's mask. */
    public int bufferBit() {
        return bufferBit;
    }

    public int channels() {
        return this == COLOR ? 4 : 1;
    }
}
