package dev.gltape.replayer.reference;

import dev.gltape.formats.readback.Fact;
import dev.gltape.formats.readback.Facts;
import dev.gltape.formats.texel.Aspect;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Scale, bias, shift and maps, which texture copies pass through in the compatibility profile (OpenGL 4.6, 8.4.5). */
final class PixelTransfer {
    private static final List<Fact> COLOR_MAPS = List.of(Fact.MAP_RED, Fact.MAP_GREEN, Fact.MAP_BLUE, Fact.MAP_ALPHA);
    private static final int DEPTH = 4;

    static final PixelTransfer NONE = new PixelTransfer(new Facts(), Aspect.COLOR, false);

    private final Aspect aspect;
    private final double[] scales;
    private final double[] biases;
    private final float[][] colorMaps = new float[4][];
    private final int[] stencilMap;
    private final int shift;
    private final int offset;
    private final boolean indexed;
    private final boolean active;

    /** Integer colours skip it all. */
    PixelTransfer(Facts facts, Aspect aspect, boolean integer) {
        this.aspect = aspect;
        scales = numbers(facts.floats(Fact.SCALE), 1);
        biases = numbers(facts.floats(Fact.BIAS), 0);
        Arrays.setAll(colorMaps, channel -> facts.floats(COLOR_MAPS.get(channel)));
        stencilMap = IntStream.range(0, facts.length(Fact.MAP_STENCIL))
                .map(i -> facts.get(Fact.MAP_STENCIL, i))
                .toArray();
        shift = facts.get(Fact.INDEX_SHIFT);
        offset = facts.get(Fact.INDEX_OFFSET);
        indexed = aspect == Aspect.COLOR && facts.has(Fact.INDEX_MODE);
        active = switch (aspect) {
            case COLOR ->
                indexed
                        || (!integer
                                && IntStream.range(0, 4).anyMatch(i -> scalesOrBiases(i) || colorMaps[i].length > 0));
            case DEPTH -> scalesOrBiases(DEPTH);
            case STENCIL -> shift != 0 || offset != 0 || stencilMap.length > 0;
        };
    }

    private static double[] numbers(float[] recorded, double otherwise) {
        return IntStream.rangeClosed(0, DEPTH)
                .mapToDouble(i -> i < recorded.length ? recorded[i] : otherwise)
                .toArray();
    }

    private boolean scalesOrBiases(int index) {
        return scales[index] != 1 || biases[index] != 0;
    }

    boolean isActive() {
        return active;
    }

    /** Whether the source holds colour indices, in its first channel. */
    boolean isIndexed() {
        return indexed;
    }

    void apply(Expected texel) {
        if (!active) {
            return;
        }
        if (indexed) {
            lookUpIndex(texel);
        } else if (aspect == Aspect.STENCIL) {
            long index = shifted(texel.exact[0]);
            texel.set(
                    0,
                    (double) (stencilMap.length == 0 ? index : stencilMap[(int) index & (stencilMap.length - 1)]),
                    0);
        } else if (aspect == Aspect.DEPTH) {
            scaleAndBias(texel, 0, DEPTH);
        } else {
            for (int channel = 0; channel < colorMaps.length; channel++) {
                scaleAndBias(texel, channel, channel);
                if (colorMaps[channel].length > 0) {
                    lookUp(texel, channel, colorMaps[channel]);
                }
            }
        }
    }

    private long shifted(double index) {
        long value = (long) index;
        return (shift >= 32 || shift <= -32 ? 0 : shift >= 0 ? value << shift : value >> -shift) + offset;
    }

    private void lookUpIndex(Expected texel) {
        int index = (int) shifted(texel.exact[0]);
        for (int channel = 0; channel < colorMaps.length; channel++) {
            float[] map = colorMaps[channel];
            double value = map.length == 0 ? Double.NaN : map[index & (map.length - 1)];
            texel.set(channel, value, Math.abs(value) * Precision.ARITHMETIC);
        }
    }

    private void scaleAndBias(Expected texel, int channel, int index) {
        double scale = scales[index];
        double bias = biases[index];
        double slack = (texel.high[channel] - texel.low[channel]) / 2 * Math.abs(scale)
                + Math.abs(bias) * Precision.ARITHMETIC;
        double value = texel.exact[channel] * scale + bias;
        texel.set(channel, Math.abs(value) <= Float.MAX_VALUE ? value : Double.NaN, slack);
    }

    private static void lookUp(Expected texel, int channel, float[] map) {
        if (Double.isNaN(texel.exact[channel])) {
            return;
        }
        int first = entry(texel.low[channel], map, -1e-9);
        int last = entry(texel.high[channel], map, 1e-9);
        double value = map[entry(texel.exact[channel], map, 0)];
        texel.set(channel, last - first > 2 ? Double.NaN : value, 0);
        for (int i = first; i <= Math.min(last, first + 2); i++) {
            texel.widen(channel, map[i] * (1 - Precision.ARITHMETIC));
            texel.widen(channel, map[i] * (1 + Precision.ARITHMETIC));
        }
    }

    private static int entry(double value, float[] map, double tieBreak) {
        return (int) Math.round(Math.max(0, Math.min(1, value)) * (map.length - 1) + tieBreak);
    }
}
