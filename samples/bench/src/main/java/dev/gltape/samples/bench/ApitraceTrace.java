package dev.gltape.samples.bench;

import com.google.gson.JsonParser;
import dev.gltape.samples.harness.Json;
import java.nio.file.Path;

/** A trace of apitrace's. */
record ApitraceTrace(Path path) implements TraceFile {
    @Override
    public long calls() {
        Timed info = Timed.run(new ProcessBuilder("apitrace", "info", "--dump-frames", path.toString()));
        return new Json(JsonParser.parseString(info.out()))
                .list("Frames").stream()
                        .mapToLong(frame -> frame.number("TotalCalls"))
                        .sum();
    }

    /** Unless it is told the window's samples, glretrace draws another picture, with a fraction of the work. */
    Timed replay(int samples) {
        ProcessBuilder builder = new ProcessBuilder("glretrace", "-b", "--samples=" + samples, path.toString());
        builder.environment().put("LIBGL_ALWAYS_SOFTWARE", "1");
        Timed replay = Timed.run(builder);
        if (!replay.out().contains("Rendered")) {
            throw new IllegalStateException("glretrace did not finish: " + replay.out());
        }
        return replay;
    }
}
