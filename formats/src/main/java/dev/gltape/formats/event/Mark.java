package dev.gltape.formats.event;

/** The player or a script marked a frame. Written as that frame begins. */
public final class Mark implements Event {
    private final long frame;

    public Mark(long frame) {
        this.frame = frame;
    }

    public long frame() {
        return frame;
    }
}
