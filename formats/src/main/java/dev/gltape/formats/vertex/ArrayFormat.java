package dev.gltape.formats.vertex;

/** How the elements of a vertex array are laid out. */
public final class ArrayFormat {
    /** How a generic attribute's numbers reach the shader. The order is part of the trace format. */
    public enum Conversion {
        FLOAT,
        NORMALIZED,
        INTEGER,
        DOUBLE
    }

    static final int GL_UNSIGNED_BYTE = 0x1401;
    static final int GL_DOUBLE = 0x140A;
    private static final int GL_BGRA = 0x80E1;

    private final int size;
    private final int type;
    private final Conversion conversion;
    private final int stride;

    public ArrayFormat(int size, int type, Conversion conversion, int stride) {
        this.size = size;
        this.type = type;
        this.conversion = conversion;
        this.stride = stride;
    }

    /** The number of components, or GL_BGRA. */
    public int size() {
        return size;
    }

    public int type() {
        return type;
    }

    public Conversion conversion() {
        return conversion;
    }

    /** The real distance between elements: 0 does not stand for tight packing here. */
    public int stride() {
        return stride;
    }

    /** The same elements with no gaps between them. */
    public ArrayFormat packed() {
        return new ArrayFormat(size, type, conversion, elementBytes());
    }

    /** 0 if GL has no such size or type. */
    public int elementBytes() {
        int components = size == GL_BGRA ? 4 : size;
        if (components < 1 || components > 4) {
            return 0;
        }
        switch (type) {
            case 0x1400: // GL_BYTE
            case GL_UNSIGNED_BYTE:
                return components;
            case 0x1402: // GL_SHORT
            case 0x1403: // GL_UNSIGNED_SHORT
            case 0x140B: // GL_HALF_FLOAT
            case 0x8D61: // GL_HALF_FLOAT_OES
                return 2 * components;
            case 0x1404: // GL_INT
            case 0x1405: // GL_UNSIGNED_INT
            case 0x1406: // GL_FLOAT
            case 0x140C: // GL_FIXED
                return 4 * components;
            case GL_DOUBLE:
            case 0x140F: // GL_UNSIGNED_INT64_ARB
                return 8 * components;
            case 0x8368: // GL_UNSIGNED_INT_2_10_10_10_REV
            case 0x8C3B: // GL_UNSIGNED_INT_10F_11F_11F_REV
            case 0x8D9F: // GL_INT_2_10_10_10_REV
                return 4;
            default:
                return 0;
        }
    }

    /** Where an element starts, from the start of element 0. */
    public long startOf(long element) {
        return element * stride;
    }

    public long endOf(long element) {
        return startOf(element) + elementBytes();
    }

    /** Whether the array in that slot can have this format: some have a fixed size or type. */
    public boolean suits(int slot) {
        ArrayKind kind = ArraySlot.kind(slot);
        return elementBytes() > 0
                && (kind.size != 0 || size == fixedSize(kind))
                && (kind.type != 0 || type == GL_UNSIGNED_BYTE);
    }

    static int fixedSize(ArrayKind kind) {
        return kind == ArrayKind.NORMAL ? 3 : 1;
    }
}
