package dev.gltape.samples.harness;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.regex.Pattern;

/** A JSON value, read by paths such as {@code frames.exact} or {@code contexts.0.binding}. A missing path fails. */
public record Json(JsonElement element) {
    private static final Pattern DOT = Pattern.compile("\\.");

    public long number(String path) {
        return at(path).getAsLong();
    }

    public String text(String path) {
        return at(path).getAsString();
    }

    public List<Json> list(String path) {
        return at(path).getAsJsonArray().asList().stream().map(Json::new).toList();
    }

    public List<String> texts(String path) {
        return list(path).stream().map(item -> item.element.getAsString()).toList();
    }

    private JsonElement at(String path) {
        JsonElement value = element;
        for (String step : DOT.splitAsStream(path).toList()) {
            value = value.isJsonArray()
                    ? value.getAsJsonArray().get(Integer.parseInt(step))
                    : value.getAsJsonObject().get(step);
            if (value == null) {
                throw new AssertionError("No " + path + " in " + element);
            }
        }
        return value;
    }

    @Override
    public String toString() {
        return element.toString();
    }
}
