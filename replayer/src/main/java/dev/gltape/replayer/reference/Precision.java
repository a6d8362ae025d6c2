package dev.gltape.replayer.reference;

import dev.gltape.formats.readback.Storage;
import dev.gltape.formats.texel.Aspect;
import dev.gltape.formats.texel.NumberType;
import dev.gltape.formats.texel.SmallFloat;

/**
 * The values that one channel can hold, and which of them may stand for a value in between (OpenGL 4.6, 2.3.5).
 *
 * @param bits 0 for a channel that is not stored
 */
record Precision(NumberType type, int bits) {
    /** The accuracy that the specification demands of floating-point arithmetic (2.3.4.1). */
    static final double ARITHMETIC = 1e-5;

    private static final int HALF = 16;
    private static final int EXPONENT_BITS = 5;
    private static final int SINGLE_MANTISSA = 23;
    private static final double SMALLEST_NORMAL = SmallFloat.powerOfTwo(SmallFloat.MIN_EXPONENT);

    static Precision of(Storage storage, Aspect aspect, int channel) {
        return new Precision(storage.type(aspect), storage.bits(aspect, channel));
    }

    /** Whether the engine can reckon with it. */
    boolean isKnown() {
        return bits == 0
                || (type == NumberType.FLOAT
                        ? bits == 32 || bits == HALF || (bits >= 9 && bits <= 11)
                        : bits <= 32 && bits >= (type == NumberType.SNORM ? 2 : 1));
    }

    boolean isFixed() {
        return type == NumberType.UNORM || type == NumberType.SNORM;
    }

    /** The code that stands for 1 in a fixed-point channel; the largest value in an integer one. */
    double codes() {
        return (double) ((1L << (type == NumberType.SNORM || type == NumberType.INT ? bits - 1 : bits)) - 1);
    }

    double clamp(double value) {
        return switch (type) {
            case UNORM -> value < 0 ? 0 : value > 1 ? 1 : value;
            case SNORM -> value < -1 ? -1 : value > 1 ? 1 : value;
            case INT -> Math.max(-codes() - 1, Math.min(codes(), value));
            case UINT -> Math.max(0, Math.min(codes(), value));
            case FLOAT -> bits < HALF && value < 0 ? 0 : value;
        };
    }

    double nearest(double value) {
        double clamped = clamp(value);
        if (type != NumberType.FLOAT) {
            return isFixed() ? Math.rint(clamped * codes()) / codes() : clamped;
        }
        double step = step(clamped);
        return Double.isInfinite(clamped)
                ? clamped
                : Math.max(-largest(), Math.min(largest(), Math.rint(clamped / step) * step));
    }

    /** The greatest value that can be held and is not above this one. */
    double below(double value) {
        double clamped = clamp(value);
        if (type != NumberType.FLOAT) {
            return isFixed() ? Math.floor(clamped * codes() + 1e-7) / codes() : clamped;
        }
        if (clamped < -largest()) {
            return Double.NEGATIVE_INFINITY;
        }
        boolean flushed = clamped >= 0 && isDenormal(clamped);
        return flushed ? 0 : clamped > largest() ? largest() : Math.floor(clamped / step(clamped)) * step(clamped);
    }

    /** The least value that can be held and is not below this one. */
    double above(double value) {
        double clamped = clamp(value);
        if (type != NumberType.FLOAT) {
            return isFixed() ? Math.ceil(clamped * codes() - 1e-7) / codes() : clamped;
        }
        if (clamped > largest()) {
            return Double.POSITIVE_INFINITY;
        }
        boolean flushed = clamped <= 0 && isDenormal(clamped);
        return flushed ? 0 : clamped < -largest() ? -largest() : Math.ceil(clamped / step(clamped)) * step(clamped);
    }

    /** Whether the value is too small for a normal float, so that a driver may make it zero. */
    boolean isDenormal(double value) {
        return type == NumberType.FLOAT && Math.abs(value) < (bits == 32 ? Float.MIN_NORMAL : SMALLEST_NORMAL);
    }

    /** The distance between neighbouring values near this one. */
    double step(double value) {
        if (type != NumberType.FLOAT) {
            return isFixed() ? 1 / codes() : 1;
        }
        int least = bits == 32 ? Float.MIN_EXPONENT : SmallFloat.MIN_EXPONENT;
        return SmallFloat.powerOfTwo(
                Math.max(least, Math.min(Float.MAX_EXPONENT, Math.getExponent(value))) - mantissa());
    }

    /** A 9-bit float is a mantissa of RGB9_E5, whose first bit is not implied. */
    int mantissa() {
        return bits == 32
                ? SINGLE_MANTISSA
                : bits == HALF ? SmallFloat.HALF_MANTISSA : bits == 9 ? 8 : bits - EXPONENT_BITS;
    }

    boolean sharesExponent() {
        return type == NumberType.FLOAT && bits == 9;
    }

    private double largest() {
        return bits == 32 ? Float.MAX_VALUE : 65536 - SmallFloat.powerOfTwo(15 - mantissa());
    }

    /** A value as a programmer would look for it: the code, where there is one. */
    String show(double value) {
        if (type == NumberType.FLOAT || !Double.isFinite(value)) {
            return Float.toString((float) value);
        }
        return Long.toString(Math.round(isFixed() ? value * codes() : value));
    }

    /** Such as "of 255"; empty for floats and integers. */
    String scale() {
        return isFixed() ? " of " + (long) codes() : "";
    }
}
