package dev.gltape.formats.trace;

/** Unwinds a record in the writing when the file can take no more. */
final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
        super(null, null, false, false);
    }
}
