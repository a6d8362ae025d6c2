package dev.gltape.formats.trace;

/** Bytes that passed their checksum break the format or one of its {@link Limits}. */
final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The problem is a clause such as "a call is shorter than its arguments". */
    Malformed(String problem) {
        super(problem);
    }

    static void unless(boolean condition, String problem) {
        if (!condition) {
            throw new Malformed(problem);
        }
    }
}
