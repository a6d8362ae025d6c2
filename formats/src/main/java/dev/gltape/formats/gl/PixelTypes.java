package dev.gltape.formats.gl;

/** The sizes of pixels in client memory. */
public final class PixelTypes {
    /** GL_BITMAP: one bit a pixel. */
    static final int BITMAP = 0x1A00;

    private PixelTypes() {}

    /** The bytes in one pixel, or 0 for an unknown format or type. */
    public static int pixelBytes(int format, int type) {
        int packed = packedBytes(type);
        return packed > 0 && components(format) > 0 ? packed : components(format) * componentBytes(type);
    }

    /** The bytes in one value of a plain type such as GL_SHORT, or 0. */
    public static int componentBytes(int type) {
        switch (type) {
            case 0x1400: // BYTE
            case 0x1401: // UNSIGNED_BYTE
                return 1;
            case 0x1402: // SHORT
            case 0x1403: // UNSIGNED_SHORT
            case 0x140B: // HALF_FLOAT
            case 0x8D61: // HALF_FLOAT_OES
                return 2;
            case 0x1404: // INT
            case 0x1405: // UNSIGNED_INT
            case 0x1406: // FLOAT
                return 4;
            default:
                return 0;
        }
    }

    private static int packedBytes(int type) {
        switch (type) {
            case 0x8032: // 3_3_2
            case 0x8362: // 2_3_3_REV
                return 1;
            case 0x8033: // 4_4_4_4
            case 0x8034: // 5_5_5_1
            case 0x8363: // 5_6_5
            case 0x8364: // 5_6_5_REV
            case 0x8365: // 4_4_4_4_REV
            case 0x8366: // 1_5_5_5_REV
            case 0x85BA: // 8_8_MESA
            case 0x85BB: // 8_8_REV_MESA
                return 2;
            case 0x8035: // 8_8_8_8
            case 0x8036: // 10_10_10_2
            case 0x8367: // 8_8_8_8_REV
            case 0x8368: // 2_10_10_10_REV
            case 0x84FA: // 24_8
            case 0x8C3B: // 10F_11F_11F_REV
            case 0x8C3E: // 5_9_9_9_REV
                return 4;
            case 0x8DAD: // FLOAT_32_UNSIGNED_INT_24_8_REV
                return 8;
            default:
                return 0;
        }
    }

    private static int components(int format) {
        switch (format) {
            case 0x1900: // COLOR_INDEX
            case 0x1901: // STENCIL_INDEX
            case 0x1902: // DEPTH_COMPONENT
            case 0x1903: // RED
            case 0x1904: // GREEN
            case 0x1905: // BLUE
            case 0x1906: // ALPHA
            case 0x1909: // LUMINANCE
            case 0x8049: // INTENSITY
            case 0x8D94: // RED_INTEGER
            case 0x8D95: // GREEN_INTEGER
            case 0x8D96: // BLUE_INTEGER
            case 0x8D97: // ALPHA_INTEGER
            case 0x8D9C: // LUMINANCE_INTEGER_EXT
                return 1;
            case 0x190A: // LUMINANCE_ALPHA
            case 0x8227: // RG
            case 0x8228: // RG_INTEGER
            case 0x84F9: // DEPTH_STENCIL
            case 0x8757: // YCBCR_MESA
            case 0x8D9D: // LUMINANCE_ALPHA_INTEGER_EXT
                return 2;
            case 0x1907: // RGB
            case 0x80E0: // BGR
            case 0x8C40: // SRGB
            case 0x8D98: // RGB_INTEGER
            case 0x8D9A: // BGR_INTEGER
                return 3;
            case 0x1908: // RGBA
            case 0x8000: // ABGR_EXT
            case 0x80E1: // BGRA
            case 0x8C42: // SRGB_ALPHA
            case 0x8D99: // RGBA_INTEGER
            case 0x8D9B: // BGRA_INTEGER
                return 4;
            default:
                return 0;
        }
    }
}
