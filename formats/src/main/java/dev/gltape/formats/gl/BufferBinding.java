package dev.gltape.formats.gl;

/** A binding that turns a pointer argument into an offset while a buffer is bound to it. */
public enum BufferBinding {
    ARRAY(0x8892, 0x8894),
    ELEMENT(0x8893, 0x8895),
    PACK(0x88EB, 0x88ED),
    UNPACK(0x88EC, 0x88EF),
    INDIRECT(0x8F3F, 0x8F43),
    QUERY(0x9192, 0x9193);

    private final int target;
    private final int query;

    BufferBinding(int target, int query) {
        this.target = target;
        this.query = query;
    }

    /** The target for glBindBuffer. */
    public int target() {
        return target;
    }

    /** The name that glGetIntegerv knows the binding by. */
    public int query() {
        return query;
    }
}
