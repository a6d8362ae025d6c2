package dev.gltape.replayer.cli;

import com.google.gson.JsonObject;
import dev.gltape.formats.trace.Ending;

/** The fields on a trace that several commands print. */
final class TraceJson {
    private TraceJson() {}

    /** To a script that knows only "cleanly" and "cut", a damaged trace is cut at the damage. */
    static void addEnding(JsonObject json, Ending.Kind kind, String message) {
        json.addProperty("ended", kind == Ending.Kind.CLEANLY || kind == Ending.Kind.LIMIT ? "cleanly" : "cut");
        json.addProperty("damaged", kind == Ending.Kind.DAMAGED);
        json.addProperty("ending", message);
    }
}
