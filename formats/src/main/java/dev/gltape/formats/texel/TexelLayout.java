package dev.gltape.formats.texel;

/** How read-back texels lie in memory: little-endian and tightly packed. The order is part of the trace format. */
public enum TexelLayout {
    RGBA8(4, 1),
    RGBA16(4, 2),
    RGBA32F(4, 4),
    RGBA32I(4, 4),
    RGBA32UI(4, 4),
    /** Fixed-point depth, scaled to 32 bits. */
    DEPTH32(1, 4),
    DEPTH32F(1, 4),
    STENCIL8(1, 1),
    RGBA16F(4, 2);

    private final int channels;
    private final int channelBytes;

    TexelLayout(int channels, int channelBytes) {
        this.channels = channels;
        this.channelBytes = channelBytes;
    }

    public int channels() {
        return channels;
    }

    public int channelBytes() {
        return channelBytes;
    }

    public int texelBytes() {
        return channels * channelBytes;
    }
}
