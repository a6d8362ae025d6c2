package dev.gltape.formats.gl;

/** The C type of a value, or of what a pointer points at. */
public enum GlType {
    /** No value; behind a pointer, untyped bytes. */
    VOID(1),
    BOOLEAN(1),
    CHAR(1),
    BYTE(1),
    UBYTE(1),
    SHORT(2),
    USHORT(2),
    INT(4),
    UINT(4),
    ENUM(4),
    BITFIELD(4),
    FLOAT(4),
    DOUBLE(8),
    /** Also GLintptr and GLsizeiptr, which a trace widens to 64 bits. */
    INT64(8),
    UINT64(8),
    /** A GLsync or another pointer-sized handle. */
    HANDLE(8);

    private final int bytes;

    GlType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }
}
