package dev.gltape.samples.harness;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;

/** How a process ended, and what it printed. */
public record Outcome(int status, String out, String err) {
    /** Fails, showing all that was printed, unless the status is 0. */
    public Outcome succeeded() {
        if (status != 0) {
            throw new AssertionError("Expected success, but got " + this);
        }
        return this;
    }

    /** Standard output, which must be one JSON object. */
    public JsonObject json() {
        try {
            return JsonParser.parseString(out).getAsJsonObject();
        } catch (JsonParseException | IllegalStateException e) {
            throw new AssertionError("Expected one JSON object, but got " + this, e);
        }
    }

    @Override
    public String toString() {
        return "exit status " + status + "\n--- standard output\n" + out + "--- standard error\n" + err;
    }
}
