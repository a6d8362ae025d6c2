package dev.gltape.replayer.reference;

import dev.gltape.formats.texel.Aspect;
import dev.gltape.formats.texel.Box;
import dev.gltape.formats.texel.TexelImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A plane's recorded texels, and the reference image beside them.
 *
 * @param written the texels that the copy had to write; all others must be as before
 * @param expectation null where the written texels cannot be worked out
 */
record PlaneImages(
        Aspect aspect,
        Texels after,
        @Nullable Texels before,
        Box written,
        @Nullable Expectation expectation,
        boolean faulty)
        implements Judgement.Images {
    @Override
    public TexelImage recorded() {
        return after.patch().image();
    }

    @Override
    public Box box() {
        return after.box();
    }

    /** A texel that is right, or that nothing is demanded of, is the recorded one, so a difference shows only faults. */
    @Override
    public @Nullable TexelImage reference() {
        if (expectation == null && !written.isEmpty()) {
            return null;
        }
        TexelImage image = recorded();
        if (!faulty) {
            return image;
        }
        ByteBuffer data = ByteBuffer.allocate(image.data().remaining())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(image.data())
                .flip();
        Expected expected = new Expected();
        Box box = box();
        for (int z = box.z(); z < box.endZ(); z++) {
            for (int y = box.y(); y < box.endY(); y++) {
                for (int x = box.x(); x < box.endX(); x++) {
                    if (isWrong(x, y, z, expected)) {
                        put(data, after.patch().byteIndex(x, y, z), expected);
                    }
                }
            }
        }
        return new TexelImage(image.width(), image.height(), image.layout(), data);
    }

    private boolean isWrong(int x, int y, int z, Expected expected) {
        if (expectation != null && written.contains(x, y, z)) {
            return !expectation.allows(after, x, y, z, expected) && expectation.expect(x, y, z, 0, expected);
        }
        if (before == null
                || !before.box().contains(x, y, z)
                || KeptTexels.changedChannel(before, after, x, y, z) < 0) {
            return false;
        }
        for (int channel = 0; channel < after.channels(); channel++) {
            expected.set(channel, before.value(x, y, z, channel), 0);
        }
        return true;
    }

    private void put(ByteBuffer data, int at, Expected expected) {
        for (int channel = 0; channel < after.channels(); channel++) {
            if (after.stores(channel) && !Double.isNaN(expected.exact[channel])) {
                Texels.put(
                        after.layout(),
                        data,
                        at + channel * after.layout().channelBytes(),
                        after.precision(channel).nearest(expected.exact[channel]));
            }
        }
    }
}
