package dev.gltape.replayer.reference;

import java.util.function.DoubleUnaryOperator;

/** What one texel should be, before it is rounded to its storage. One instance is reused for a whole image. */
final class Expected {
    /** By exact arithmetic; NaN where any value will do. */
    final double[] exact = new double[4];
    /** The least and the most that a legal driver's arithmetic may give. */
    final double[] low = new double[4];

    final double[] high = new double[4];

    void set(int channel, double value, double slack) {
        exact[channel] = value;
        low[channel] = value - slack;
        high[channel] = value + slack;
    }

    void widen(int channel, double value) {
        low[channel] = Math.min(low[channel], value);
        high[channel] = Math.max(high[channel], value);
    }

    /** Applies a function that never falls. */
    void map(int channel, DoubleUnaryOperator function) {
        exact[channel] = function.applyAsDouble(exact[channel]);
        low[channel] = function.applyAsDouble(low[channel]);
        high[channel] = function.applyAsDouble(high[channel]);
    }

    /** Whether a channel of that precision may hold the value. */
    boolean allows(int channel, Precision precision, double value) {
        return Double.isNaN(exact[channel])
                || (value >= least(channel, precision) && value <= most(channel, precision));
    }

    double least(int channel, Precision precision) {
        return precision.below(low[channel]) - sharedStep(precision);
    }

    double most(int channel, Precision precision) {
        return precision.above(high[channel]) + sharedStep(precision);
    }

    /** In RGB9_E5 the brightest channel decides how fine the others are. */
    private double sharedStep(Precision precision) {
        if (!precision.sharesExponent()) {
            return 0;
        }
        double brightest = Math.max(high[0], Math.max(high[1], high[2]));
        return Double.isNaN(brightest)
                ? Double.POSITIVE_INFINITY
                : precision.step(Math.min(65408, Math.max(0, brightest)));
    }
}
