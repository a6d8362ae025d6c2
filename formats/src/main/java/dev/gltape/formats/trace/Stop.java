package dev.gltape.formats.trace;

import java.util.List;

/** Why reading stopped: an {@link Ending} that does not know its call and frame yet. */
final class Stop {
    static final Stop CLOSED = new Stop(Ending.Kind.CLEANLY, "");
    static final Stop AT_LIMIT = new Stop(Ending.Kind.LIMIT, "");
    static final Stop GAME_DIED = new Stop(Ending.Kind.CUT, "the game crashed or was killed, or is still running");
    static final Stop WRITER_FAILED = new Stop(Ending.Kind.CUT, "the agent could write no more, as on a full disk");

    final Ending.Kind kind;
    private final String cause;

    private Stop(Ending.Kind kind, String cause) {
        this.kind = kind;
        this.cause = cause;
    }

    static Stop cut(long offset) {
        return new Stop(
                Ending.Kind.CUT, "the file ends at byte " + offset + ", so part of it was lost in a copy or download");
    }

    static Stop damaged(long offset, String problem) {
        return new Stop(Ending.Kind.DAMAGED, "at byte " + offset + ", " + problem);
    }

    /** The place is such as "after call 12, in frame 0". */
    Ending toEnding(String place, List<InFlightCall> inFlight) {
        return new Ending(kind, message(place), inFlight);
    }

    private String message(String place) {
        switch (kind) {
            case CLEANLY:
                return "the trace ended cleanly";
            case LIMIT:
                return "the recording stopped cleanly at its size limit";
            case CUT:
                return "the trace is cut " + place + ": " + cause;
            case DAMAGED:
                return "the trace is damaged " + place + ": " + cause;
        }
        throw new AssertionError(kind);
    }
}
