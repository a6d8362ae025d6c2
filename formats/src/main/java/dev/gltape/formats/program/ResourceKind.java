package dev.gltape.formats.program;

/** What a program has that the driver gives a number to. The order is part of the trace format. */
public enum ResourceKind {
    /** A uniform outside a block, or one element of such an array: its location. */
    UNIFORM,
    /** A vertex input: its location. */
    ATTRIBUTE,
    /** A fragment output: its location. */
    OUTPUT,
    /** A uniform block: its index. */
    UNIFORM_BLOCK,
    /** A shader storage block: its index. */
    STORAGE_BLOCK,
    /** A subroutine: its index. */
    SUBROUTINE,
    /** A subroutine uniform, or one element of such an array: its location. */
    SUBROUTINE_UNIFORM,
    /** A uniform inside a block: its offset in bytes. */
    BLOCK_MEMBER
}
