package dev.gltape.formats.texel;

/** GL's 16-, 11- and 10-bit floats, which all have five bits of exponent. */
public final class SmallFloat {
    public static final int HALF_MANTISSA = 10;
    /** The exponent of the smallest normal value. */
    public static final int MIN_EXPONENT = -14;

    private static final int BIAS = 15;
    private static final int SPECIAL = 31;
    private static final int HALF_SIGN = 0x8000;

    private SmallFloat() {}

    public static double decodeHalf(int bits) {
        double magnitude = decode(bits & ~HALF_SIGN, HALF_MANTISSA);
        return (bits & HALF_SIGN) == 0 ? magnitude : -magnitude;
    }

    public static int encodeHalf(double value) {
        return encode(Math.abs(value), HALF_MANTISSA) | (Math.copySign(1, value) < 0 ? HALF_SIGN : 0);
    }

    /** The value of a float with no sign bit. */
    public static double decode(int bits, int mantissaBits) {
        int exponent = bits >> mantissaBits;
        int mantissa = bits & ((1 << mantissaBits) - 1);
        if (exponent == SPECIAL) {
            return mantissa == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return exponent == 0
                ? mantissa * powerOfTwo(MIN_EXPONENT - mantissaBits)
                : (mantissa + (1 << mantissaBits)) * powerOfTwo(exponent - BIAS - mantissaBits);
    }

    /** The nearest float with no sign bit. */
    public static int encode(double magnitude, int mantissaBits) {
        int infinity = SPECIAL << mantissaBits;
        if (Double.isNaN(magnitude)) {
            return infinity | 1;
        }
        int exponent = Math.max(Math.getExponent(magnitude), MIN_EXPONENT);
        if (exponent > BIAS) {
            return infinity;
        }
        int steps = (int) Math.rint(magnitude * powerOfTwo(mantissaBits - exponent));
        return ((exponent - MIN_EXPONENT) << mantissaBits) + steps;
    }

    /** For exponents that a normal double can have. */
    public static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((exponent + 1023L) << 52);
    }
}
