package dev.gltape.formats.gl;

/** How a parameter or a result crosses the call. */
public enum Passing {
    VALUE,
    /** Memory that GL reads during the call. */
    IN,
    /** Memory that GL writes during the call. */
    OUT,
    /** Text that GL reads: up to its NUL, or as long as the size rule's parameter says if that is not negative. */
    STRING,
    /** An array of strings. A trace holds them joined, each ended by NUL, and holds their lengths array as null. */
    STRINGS,
    /** The array of index pointers of a multi-draw. */
    INDEX_ARRAYS,
    /** A vertex array, which GL keeps and reads at later draws. */
    VERTEX_ARRAY,
    /** Memory that GL keeps and writes later: the feedback and selection buffers. */
    RETAINED_OUT,
    /** A callback or its user data. It means nothing outside the game's process. */
    CALLBACK,
    /** An object of another API or of the operating system. A replay cannot make such a call. */
    FOREIGN,
    /** A result that is an address. A trace holds 1, or 0 for null. */
    ADDRESS
}
