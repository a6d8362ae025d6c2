package dev.gltape.formats.copy;

/** Where along one axis a destination texel comes from. */
public final class Axis {
    private final double sourceStart;
    private final double destinationStart;
    private final double step;

    /** Maps the one span onto the other. Either may run backwards. */
    Axis(double sourceStart, double sourceEnd, double destinationStart, double destinationEnd) {
        this.sourceStart = sourceStart;
        this.destinationStart = destinationStart;
        this.step = destinationEnd == destinationStart
                ? 0
                : (sourceEnd - sourceStart) / (destinationEnd - destinationStart);
    }

    static Axis shift(double sourceStart, double destinationStart) {
        return new Axis(sourceStart, sourceStart + 1, destinationStart, destinationStart + 1);
    }

    /** Source pixels for each destination texel; negative when flipped. */
    public double step() {
        return step;
    }

    /** The point in the source under the texel's centre. Pixel n covers n to n + 1. */
    public double centre(long texel) {
        return sourceStart + (texel + 0.5 - destinationStart) * step;
    }

    /** The source pixel under the texel's centre. */
    public long pixel(long texel) {
        return (long) Math.floor(centre(texel));
    }

    /** The first texel, and one past the last, whose centres lie over source pixels {@code from} to {@code to - 1}. */
    long[] texelsOver(long from, long to) {
        if (step == 0) {
            return new long[2];
        }
        double a = (from - sourceStart) / step + destinationStart - 0.5;
        double b = (to - sourceStart) / step + destinationStart - 0.5;
        return new long[] {(long) Math.ceil(Math.min(a, b)), (long) Math.ceil(Math.max(a, b))};
    }
}
