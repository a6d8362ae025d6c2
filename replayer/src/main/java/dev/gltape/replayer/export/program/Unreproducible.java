package dev.gltape.replayer.export.program;

/** A finding that no short program can show. The message completes "… cannot be exported: ". */
final class Unreproducible extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unreproducible(String why) {
        super(why);
    }
}
