package dev.gltape.formats.event;

/** The end of a context. */
public final class ContextDestroyed implements Event {
    private final int context;

    public ContextDestroyed(int context) {
        this.context = context;
    }

    public int context() {
        return context;
    }
}
