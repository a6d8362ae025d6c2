package dev.gltape.samples.harness;

import java.nio.file.Path;
import java.util.List;

/** A trace, and the run that made it. */
public record Recording(Path trace, Outcome outcome) {
    public Json info() {
        return Gltape.info(trace);
    }

    public Contents contents() {
        return Contents.of(trace);
    }

    public Replayed replay(Object... options) {
        return Gltape.replay(trace, options);
    }

    /** The lines of {@code dump} that match. */
    public List<String> dump(String regex) {
        return Gltape.run("dump", "--grep", regex, trace)
                .succeeded()
                .out()
                .lines()
                .toList();
    }
}
