package dev.gltape.replayer.reference;

import dev.gltape.formats.copy.Side;
import dev.gltape.formats.texel.Aspect;
import dev.gltape.formats.texel.Box;
import dev.gltape.formats.texel.NumberType;
import dev.gltape.formats.texel.Patch;
import dev.gltape.formats.texel.SmallFloat;
import dev.gltape.formats.texel.TexelImage;
import dev.gltape.formats.texel.TexelLayout;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Recorded texels as the values that their image really holds. */
final class Texels {
    private static final int ALPHA = 3;

    private final Patch patch;
    private final TexelImage image;
    private final Precision[] precisions;
    private final double layoutStep;

    private Texels(Patch patch, Precision[] precisions) {
        this.patch = patch;
        this.image = patch.image();
        this.precisions = precisions;
        this.layoutStep = image.layout() == TexelLayout.RGBA8
                ? 1 / 255.0
                : image.layout() == TexelLayout.RGBA16 ? 1 / 65535.0 : 1e-6;
    }

    /** Null if the side has no texels, or its storage is of a kind that the engine does not know. */
    static @Nullable Texels of(Side side, Aspect aspect) {
        Patch patch = side.texels();
        Precision[] precisions = new Precision[aspect.channels()];
        Arrays.setAll(precisions, channel -> Precision.of(side.storage(), aspect, channel));
        if (side.storage().isCompressed() && patch != null) {
            // The sizes of a compressed image are only a rough figure; what was read is what it holds.
            boolean bytes = patch.image().layout() == TexelLayout.RGBA8;
            Arrays.fill(precisions, bytes ? new Precision(NumberType.UNORM, 8) : new Precision(NumberType.FLOAT, 32));
        }
        boolean usable = patch != null
                && patch.image().layout().channels() == precisions.length
                && Arrays.stream(precisions).allMatch(Precision::isKnown);
        return patch != null && usable ? new Texels(patch, precisions) : null;
    }

    Patch patch() {
        return patch;
    }

    Box box() {
        return patch.box();
    }

    TexelLayout layout() {
        return image.layout();
    }

    int channels() {
        return precisions.length;
    }

    Precision precision(int channel) {
        return precisions[channel];
    }

    boolean stores(int channel) {
        return precisions[channel].bits() > 0;
    }

    /** The channel's bits as they were read. */
    int bits(int x, int y, int z, int channel) {
        return image.bits(x - patch.box().x(), patch.row(y, z), channel);
    }

    /** A channel that is not stored is 0, or 1 for alpha. */
    double value(int x, int y, int z, int channel) {
        Precision precision = precisions[channel];
        if (precision.bits() == 0) {
            return channel == ALPHA ? 1 : 0;
        }
        if (image.layout() == TexelLayout.DEPTH32 && precision.type() == NumberType.UNORM) {
            // Drivers fill the bits below the stored ones in different ways.
            return (double) (Integer.toUnsignedLong(bits(x, y, z, 0)) >>> (32 - precision.bits())) / precision.codes();
        }
        double read = image.value(x - patch.box().x(), patch.row(y, z), channel);
        if (!precision.isFixed()) {
            return read;
        }
        // A driver may store more bits than it reports; then the value that was read is the better one.
        double code = precision.nearest(read);
        return Math.abs(code - precision.clamp(read)) <= layoutStep ? code : read;
    }

    /** Writes a value as a read-back would give it. */
    static void put(TexelLayout layout, ByteBuffer data, int at, double value) {
        switch (layout) {
            case RGBA8 -> data.put(at, (byte) Math.round(value * 255));
            case RGBA16 -> data.putChar(at, (char) Math.round(value * 65535));
            case RGBA16F -> data.putChar(at, (char) SmallFloat.encodeHalf(value));
            case RGBA32F, DEPTH32F -> data.putFloat(at, (float) value);
            case RGBA32I, RGBA32UI -> data.putInt(at, (int) Math.round(value));
            case DEPTH32 -> data.putInt(at, (int) Math.round(value * 0xFFFFFFFFL));
            case STENCIL8 -> data.put(at, (byte) Math.round(value));
        }
    }
}
