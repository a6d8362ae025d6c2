package dev.gltape.replayer.exhibit;

import dev.gltape.formats.texel.Box;
import dev.gltape.formats.texel.TexelImage;

/** Where two images differ. They may differ in size too. Coordinates are the first image's. */
public final class Difference {
    private static final int LARGE = 0xFF2020;
    private static final int SLIGHT = 0x2060D0;
    private static final int MISSING = 0xFF00FF;

    /** Up to this share of the range from black to white, a difference is slight: two codes of eight bits. */
    private static final double SLIGHT_SHARE = 2.5 / 255;

    private final TexelImage a;
    private final TexelImage b;
    private final Box inA;
    private final Box inB;
    private final Box inEither;

    /** The second image's first texel lies at (x, y) of the first. */
    public Difference(TexelImage a, TexelImage b, int x, int y) {
        this.a = a;
        this.b = b;
        inA = Box.flat(0, 0, a.width(), a.height());
        inB = Box.flat(x, y, b.width(), b.height());
        inEither = Box.between(
                Math.min(0, x),
                Math.min(0, y),
                0,
                Math.max(inA.endX(), inB.endX()),
                Math.max(inA.endY(), inB.endY()),
                1);
    }

    public static boolean isNone(TexelImage a, TexelImage b) {
        return a.width() == b.width() && a.layout() == b.layout() && a.data().equals(b.data());
    }

    public boolean isNone() {
        return inA.equals(inB) && isNone(a, b);
    }

    /** The largest difference between the channels of a texel that both have; infinite if only one is NaN. */
    public double at(int x, int y) {
        double largest = 0;
        for (int channel = 0;
                channel < Math.min(a.layout().channels(), b.layout().channels());
                channel++) {
            double first = a.value(x, y, channel);
            double second = b.value(x - inB.x(), y - inB.y(), channel);
            if (Double.compare(first, second) != 0) {
                double error = Math.abs(first - second);
                largest = Math.max(largest, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
            }
        }
        return largest;
    }

    /** The texel that differs most; failing that, one that only one image has; failing that, an empty box. */
    public Box worstTexel() {
        Box worst = Box.EMPTY;
        double largest = 0;
        for (int y = inEither.y(); y < inEither.endY(); y++) {
            for (int x = inEither.x(); x < inEither.endX(); x++) {
                double error = isInBoth(x, y) ? at(x, y) : isInOne(x, y) ? Double.MIN_VALUE : 0;
                if (error > largest) {
                    largest = error;
                    worst = Box.flat(x, y, 1, 1);
                }
            }
        }
        return worst;
    }

    /** Red where they differ, blue where they differ slightly, magenta outside one of them, else a dim grey scene. */
    Picture picture(Shading shading) {
        double slight = SLIGHT_SHARE * (shading.white() - shading.black());
        return new Picture(inEither.width(), inEither.height(), false, (column, row) -> {
            int x = inEither.x() + column;
            int y = inEither.y() + row;
            if (!isInBoth(x, y)) {
                return isInOne(x, y) ? MISSING : 0;
            }
            double error = at(x, y);
            return error == 0 ? dimGrey(shading.argb(a, x, y)) : error <= slight ? SLIGHT : LARGE;
        });
    }

    private boolean isInBoth(int x, int y) {
        return inA.contains(x, y, 0) && inB.contains(x, y, 0);
    }

    private boolean isInOne(int x, int y) {
        return inA.contains(x, y, 0) != inB.contains(x, y, 0);
    }

    private static int dimGrey(int rgb) {
        return (((rgb >> 16) & 0xFF) + ((rgb >> 8) & 0xFF) + (rgb & 0xFF)) / 12 * 0x010101;
    }
}
