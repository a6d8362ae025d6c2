package dev.gltape.formats.trace;

import org.jspecify.annotations.Nullable;

/** What the records so far say of one thread. */
final class ThreadState {
    final int id;
    int context;
    int surface;
    long lastCall = -1;
    /** Set by a reader for a thread that the header says was inside the driver. */
    @Nullable
    InFlightWatch watch;

    ThreadState(int id) {
        this.id = id;
    }
}
