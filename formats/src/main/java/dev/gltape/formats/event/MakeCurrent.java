package dev.gltape.formats.event;

/** The thread's context and surface from here on. */
public final class MakeCurrent implements Event {
    private final int context;
    private final int surface;

    public MakeCurrent(int context, int surface) {
        this.context = context;
        this.surface = surface;
    }

    /** 0 for none. */
    public int context() {
        return context;
    }

    /** 0 for none. */
    public int surface() {
        return surface;
    }
}
