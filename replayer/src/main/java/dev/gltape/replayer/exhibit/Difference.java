package dev.gltape.replayer.exhibit;

import dev.gltape.formats.texel.TexelImage;

/** Shows where two images differ. They may differ in size too, and are then laid together at texel (0, 0). */
public final class Difference {
    private static final int LARGE = 0xFF2020;
    private static final int SLIGHT = 0x2060D0;
    private static final int MISSING = 0xFF00FF;

    /** Up to this share of the range from black to white, a difference is slight: two codes of eight bits. */
    private static final double SLIGHT_SHARE = 2.5 / 255;

    private Difference() {}

    public static boolean isNone(TexelImage a, TexelImage b) {
        return a.width() == b.width() && a.layout() == b.layout() && a.data().equals(b.data());
    }

    /** The largest difference between the channels of a texel; infinite if only one has it, or only one is NaN. */
    public static double at(TexelImage a, TexelImage b, int x, int y) {
        if (!has(a, x, y) || !has(b, x, y)) {
            return has(a, x, y) || has(b, x, y) ? Double.POSITIVE_INFINITY : 0;
        }
        double largest = 0;
        for (int channel = 0;
                channel < Math.min(a.layout().channels(), b.layout().channels());
                channel++) {
            double first = a.value(x, y, channel);
            double second = b.value(x, y, channel);
            if (Double.compare(first, second) != 0) {
                double error = Math.abs(first - second);
                largest = Math.max(largest, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
            }
        }
        return largest;
    }

    /** Red where they differ, blue where they differ slightly, magenta outside one of them, else a dim grey scene. */
    static Picture picture(TexelImage a, TexelImage b, Shading shading) {
        double slight = SLIGHT_SHARE * (shading.white() - shading.black());
        return new Picture(Math.max(a.width(), b.width()), Math.max(a.height(), b.height()), false, (x, y) -> {
            double error = at(a, b, x, y);
            if (error == 0) {
                return has(a, x, y) ? dimGrey(shading.argb(a, x, y)) : 0;
            }
            return has(a, x, y) != has(b, x, y) ? MISSING : error <= slight ? SLIGHT : LARGE;
        });
    }

    private static boolean has(TexelImage image, int x, int y) {
        return x < image.width() && y < image.height();
    }

    private static int dimGrey(int rgb) {
        return (((rgb >> 16) & 0xFF) + ((rgb >> 8) & 0xFF) + (rgb & 0xFF)) / 12 * 0x010101;
    }
}
