package dev.gltape.formats.texel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A rectangle of texels, bottom row first as in GL. The layers of a 3D region are stacked as further rows. */
public final class TexelImage {
    private final int width;
    private final int height;
    private final TexelLayout layout;
    private final ByteBuffer data;

    /** Wraps the buffer's remaining bytes, which must be exactly the image. */
    public TexelImage(int width, int height, TexelLayout layout, ByteBuffer data) {
        if (width < 0 || height < 0 || (long) width * height != data.remaining() / layout.texelBytes()) {
            throw new IllegalArgumentException(
                    data.remaining() + " bytes are no " + width + "x" + height + " " + layout);
        }
        this.width = width;
        this.height = height;
        this.layout = layout;
        this.data = data.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public TexelLayout layout() {
        return layout;
    }

    /** A fresh little-endian view of the texels. */
    public ByteBuffer data() {
        return data.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A channel's bits as they lie in memory, zero-extended. */
    public int bits(int x, int y, int channel) {
        int bytes = layout.channelBytes();
        int at = ((y * width + x) * layout.channels() + channel) * bytes;
        return bytes == 1 ? data.get(at) & 0xFF : bytes == 2 ? data.getChar(at) : data.getInt(at);
    }

    /** A channel's value: 0 to 1 for fixed-point layouts, else the number itself. */
    public double value(int x, int y, int channel) {
        int at = ((y * width + x) * layout.channels() + channel) * layout.channelBytes();
        switch (layout) {
            case RGBA8:
                return (data.get(at) & 0xFF) / 255.0;
            case RGBA16:
                return data.getChar(at) / 65535.0;
            case RGBA16F:
                return SmallFloat.decodeHalf(data.getChar(at));
            case RGBA32F:
            case DEPTH32F:
                return data.getFloat(at);
            case RGBA32I:
                return data.getInt(at);
            case RGBA32UI:
                return (double) Integer.toUnsignedLong(data.getInt(at));
            case DEPTH32:
                return (double) Integer.toUnsignedLong(data.getInt(at)) / 0xFFFFFFFFL;
            case STENCIL8:
                return data.get(at) & 0xFF;
        }
        throw new AssertionError(layout);
    }
}
