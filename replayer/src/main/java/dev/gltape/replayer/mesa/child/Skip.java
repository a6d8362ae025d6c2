package dev.gltape.replayer.mesa.child;

/** The current call or event cannot be replayed. The message is the reason, as a clause. */
final class Skip extends RuntimeException {
    private static final long serialVersionUID = 1;

    Skip(String reason) {
        super(reason, null, false, false);
    }
}
