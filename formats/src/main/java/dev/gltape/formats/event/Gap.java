package dev.gltape.formats.event;

/** Calls and frames that were left out here. Those that follow keep the numbers they had in the game. */
public final class Gap implements Event {
    private final long calls;
    private final long frames;

    public Gap(long calls, long frames) {
        this.calls = calls;
        this.frames = frames;
    }

    public long calls() {
        return calls;
    }

    public long frames() {
        return frames;
    }
}
