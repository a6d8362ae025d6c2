package dev.gltape.replayer.exhibit;

import dev.gltape.formats.texel.TexelImage;
import dev.gltape.formats.texel.TexelLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntBinaryOperator;

/** Small images for tests. */
public final class TestImages {
    private TestImages() {}

    /** The function gives the texel at (x, y), as 0xRRGGBBAA. */
    public static TexelImage rgba8(int width, int height, IntBinaryOperator rgba) {
        ByteBuffer data = ByteBuffer.allocate(width * height * 4);
        for (int i = 0; i < width * height; i++) {
            data.putInt(rgba.applyAsInt(i % width, i / width));
        }
        return new TexelImage(width, height, TexelLayout.RGBA8, data.flip());
    }

    /** One row, from the raw bits of each channel. */
    public static TexelImage row(TexelLayout layout, int... channels) {
        ByteBuffer data = ByteBuffer.allocate(channels.length * 4).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < channels.length; i++) {
            data.putInt(i * layout.channelBytes(), channels[i]);
        }
        return new TexelImage(
                channels.length / layout.channels(), 1, layout, data.limit(channels.length * layout.channelBytes()));
    }
}
