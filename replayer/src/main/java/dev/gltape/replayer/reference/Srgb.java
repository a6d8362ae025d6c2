package dev.gltape.replayer.reference;

import dev.gltape.formats.copy.CopyFunction;
import dev.gltape.formats.copy.Plane;
import dev.gltape.formats.readback.Fact;
import dev.gltape.formats.readback.Storage;
import dev.gltape.formats.texel.Aspect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which of the two sRGB conversions a blit applies.
 *
 * @param decodes from the source's sRGB to linear
 * @param encodes from linear to the destination's sRGB
 */
record Srgb(boolean decodes, boolean encodes) {
    static final Srgb NONE = new Srgb(false, false);
    /** The specification gives no precision for the conversions; drivers use tables and curves good to a code. */
    static final double SLACK = 1 / 255.0;

    private static final double[] DECODED =
            IntStream.range(0, 256).mapToDouble(code -> decode(code / 255.0)).toArray();

    /** The behaviours that are legal for a colour plane, the likeliest first (OpenGL 4.6, 18.3.1 and 17.3.7). */
    static List<Srgb> legal(Copy copy, Plane plane) {
        Storage source = plane.source().storage();
        Storage destination = plane.after().storage();
        if (copy.kind() != CopyFunction.Kind.BLIT || plane.aspect() != Aspect.COLOR) {
            return List.of(NONE);
        }
        boolean on = copy.facts().has(Fact.FRAMEBUFFER_SRGB);
        // Before 4.4 the text changed with each version; and what a window says of its encoding is often wrong.
        boolean settled = copy.info().isGl(4, 4) || (copy.info().isEs(3, 0) && on);
        List<Srgb> legal = new ArrayList<>();
        for (boolean decodes : choices(source, on, settled)) {
            for (boolean encodes : choices(destination, on, settled)) {
                legal.add(new Srgb(decodes, encodes));
            }
        }
        if (!legal.contains(NONE)
                && source.isSrgb()
                && destination.isSrgb()
                && !copy.call().isScaled()) {
            legal.add(0, NONE);
        }
        return legal;
    }

    private static List<Boolean> choices(Storage image, boolean on, boolean settled) {
        boolean converts = on && image.isSrgb();
        boolean unsure = image.isWindow() || image.format() == null;
        boolean open = unsure ? on || (image.isSrgb() && !settled) : image.isSrgb() && !settled;
        return open ? List.of(converts, !converts) : List.of(converts);
    }

    /** {@link #decode} for a value of an 8-bit channel. */
    static double decodeByte(double value) {
        return DECODED[(int) Math.round(value * 255) & 0xFF];
    }

    static double decode(double value) {
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    static double encode(double value) {
        return value <= 0.0031308
                ? Math.max(0, value) * 12.92
                : value >= 1 ? 1 : 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
    }
}
