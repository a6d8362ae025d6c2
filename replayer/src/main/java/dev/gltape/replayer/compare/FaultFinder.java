package dev.gltape.replayer.compare;

import dev.gltape.formats.texel.TexelImage;
import dev.gltape.formats.texel.TexelLayout;
import java.util.BitSet;
import java.util.Set;

/**
 * Tells a missing or wrong object from what two correct renderers disagree on.
 *
 * <p>An edge that moves by a pixel, antialiasing and texture filtering all give a texel a value between those that the
 * other image has around it. A texel outside that range is <i>unexplained</i>. A few scattered ones are normal (cracks,
 * highlights); a fault makes a patch of them, small if it is strong and large if it is faint. On a busy texture the
 * range explains nearly anything, so the mean colours of blocks are compared as well.
 */
final class FaultFinder {
    private static final double STRONG = 24 / 255.0;
    private static final int STRONG_PATCH = 4;
    private static final double FAINT = 4 / 255.0;
    private static final int FAINT_PATCH = 64;
    /** More than one texel in so many, strongly off, is a fault even if they do not touch: a missing star field. */
    private static final int SCATTERED_SHARE = 500;

    private static final int SCATTERED_LEAST = 16;
    private static final int BLOCK = 16;
    /** More than a full-contrast edge that moves by one pixel can shift a block's mean. */
    private static final double BLOCK_SHIFT = 1.5 / BLOCK;

    private final TexelImage a;
    private final TexelImage b;
    private final int width;
    private final int height;
    private final double rounding;
    private final double scale;
    private final boolean countsInWholes;

    FaultFinder(TexelImage a, TexelImage b, Tolerance tolerance) {
        this.a = a;
        this.b = b;
        width = a.width();
        height = a.height();
        rounding = tolerance.step();
        countsInWholes = Set.of(TexelLayout.RGBA32I, TexelLayout.RGBA32UI, TexelLayout.STENCIL8)
                .contains(a.layout());
        scale = a.layout() == TexelLayout.DEPTH32 || a.layout() == TexelLayout.DEPTH32F ? 1 / depthRange() : 1;
    }

    /** Those of the changed texels that belong to a fault. */
    BitSet faultsAmong(BitSet changed) {
        BitSet strong = new BitSet();
        BitSet faint = new BitSet();
        for (int at = changed.nextSetBit(0); at >= 0; at = changed.nextSetBit(at + 1)) {
            double excess = unexplained(at % width, at / width) - rounding;
            strong.set(at, excess > STRONG);
            faint.set(at, excess > FAINT);
        }
        BitSet faults = patches(strong, STRONG_PATCH);
        faults.or(patches(faint, FAINT_PATCH));
        long texels = (long) width * height;
        if (strong.cardinality() >= Math.min(texels, Math.max(SCATTERED_LEAST, texels / SCATTERED_SHARE))) {
            faults.or(strong);
        }
        for (int y = 0; y + BLOCK <= height; y += BLOCK / 2) {
            for (int x = 0; x + BLOCK <= width; x += BLOCK / 2) {
                checkBlock(x, y, changed, faults);
            }
        }
        return faults;
    }

    /** How far the texel of either image lies outside the range of its neighbourhood in the other. */
    private double unexplained(int x, int y) {
        double largest = 0;
        for (int channel = 0; channel < a.layout().channels(); channel++) {
            double first = level(a, x, y, channel);
            double second = level(b, x, y, channel);
            if (Math.abs(first - second) > FAINT) {
                largest = Math.max(largest, outside(first, b, x, y, channel));
                largest = Math.max(largest, outside(second, a, x, y, channel));
            }
        }
        return largest;
    }

    private double outside(double value, TexelImage image, int x, int y, int channel) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
            for (int column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
                double near = level(image, column, row, channel);
                least = Math.min(least, near);
                most = Math.max(most, near);
            }
        }
        return Math.max(least - value, value - most);
    }

    /** The texels in groups of at least that size, where diagonal neighbours count. */
    private BitSet patches(BitSet texels, int leastSize) {
        BitSet found = new BitSet();
        BitSet left = (BitSet) texels.clone();
        int[] patch = new int[texels.cardinality()];
        for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
            int size = grow(seed, left, patch);
            for (int i = 0; size >= leastSize && i < size; i++) {
                found.set(patch[i]);
            }
        }
        return found;
    }

    /** Moves the seed and all that touch it from the set to the patch, and returns their number. */
    private int grow(int seed, BitSet left, int[] patch) {
        int size = 0;
        patch[size++] = seed;
        left.clear(seed);
        for (int next = 0; next < size; next++) {
            int x = patch[next] % width;
            int y = patch[next] / width;
            for (int row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
                for (int column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
                    if (left.get(row * width + column)) {
                        left.clear(row * width + column);
                        patch[size++] = row * width + column;
                    }
                }
            }
        }
        return size;
    }

    private void checkBlock(int left, int bottom, BitSet changed, BitSet faults) {
        double[] shifts = new double[a.layout().channels()];
        for (int y = bottom; y < bottom + BLOCK; y++) {
            for (int x = left; x < left + BLOCK; x++) {
                for (int channel = 0; changed.get(y * width + x) && channel < shifts.length; channel++) {
                    shifts[channel] += level(a, x, y, channel) - level(b, x, y, channel);
                }
            }
        }
        boolean shifted = false;
        for (double shift : shifts) {
            shifted |= Math.abs(shift) / (BLOCK * BLOCK) > BLOCK_SHIFT + rounding;
        }
        for (int y = bottom; shifted && y < bottom + BLOCK; y++) {
            for (int at = y * width + left; at < y * width + left + BLOCK; at++) {
                faults.set(at, faults.get(at) || changed.get(at));
            }
        }
    }

    /** A value on a scale where 1 is full contrast. Beyond 1, floats are judged by their ratio. */
    private double level(TexelImage image, int x, int y, int channel) {
        double value = image.value(x, y, channel);
        if (countsInWholes || Math.abs(value) <= 1) {
            return Double.isNaN(value) ? -1 : value * scale;
        }
        return Double.isNaN(value) ? -1 : Math.copySign(1 + Math.log(Math.min(Math.abs(value), 1e5)), value);
    }

    /** Perspective crowds a scene's depths into a small part of the range, so contrast is measured within that part. */
    private double depthRange() {
        double least = 1;
        double most = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double first = a.value(x, y, 0);
                double second = b.value(x, y, 0);
                if (Double.isFinite(first + second)) {
                    least = Math.min(least, Math.min(first, second));
                    most = Math.max(most, Math.max(first, second));
                }
            }
        }
        return Math.max(most - least, 0.005);
    }
}
