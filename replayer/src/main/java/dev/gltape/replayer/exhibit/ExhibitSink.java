package dev.gltape.replayer.exhibit;

import java.util.List;

/** Takes the exhibits of one run, on one thread. Their pictures need only last until {@link #accept} returns. */
public interface ExhibitSink {
    /** Wants nothing, so a run need not fetch any picture. */
    ExhibitSink NONE = exhibit -> {};

    void accept(Exhibit exhibit);

    /** A sink that feeds each of these, or {@link #NONE} if there are none. */
    static ExhibitSink all(List<? extends ExhibitSink> sinks) {
        return sinks.isEmpty() ? NONE : exhibit -> sinks.forEach(sink -> sink.accept(exhibit));
    }
}
