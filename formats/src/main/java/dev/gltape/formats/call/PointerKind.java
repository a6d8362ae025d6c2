package dev.gltape.formats.call;

/** What a trace holds for a pointer argument. Never an address. */
public enum PointerKind {
    /** Null, which is also offset 0 while a buffer is bound. */
    NULL,
    /** The bytes that GL read. For a multi-draw's index pointers: all its index arrays, joined. */
    DATA,
    /** An offset into the bound buffer, in the call's argument. */
    OFFSET,
    /** A multi-draw's offsets into the element buffer, 64 bits each. */
    OFFSETS,
    /** Room for GL to write to. The argument is its size; the data is what GL wrote, where that was kept. */
    OUTPUT,
    /** An address in the game: a client-side vertex array, whose bytes come with each draw, or a callback. */
    CLIENT,
    /** The driver refused the call with an error, so the memory was left unread and the call did nothing. */
    REFUSED,
    /** Not recorded: the call is a blind spot, or the game died before the memory could be read. */
    UNKNOWN
}
