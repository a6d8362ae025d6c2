package dev.gltape.formats.event;

/** The end of a frame. Frames are counted over all surfaces. */
public final class FrameEnd implements Event {
    private final int surface;

    public FrameEnd(int surface) {
        this.surface = surface;
    }

    /** The surface that was swapped, or 0 in a program that never swaps. */
    public int surface() {
        return surface;
    }
}
