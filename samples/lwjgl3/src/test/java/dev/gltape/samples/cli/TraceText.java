package dev.gltape.samples.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import dev.gltape.formats.memory.Bytes;
import dev.gltape.formats.texel.TexelImage;
import dev.gltape.formats.trace.TraceReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** All that a trace holds but its pixels, as text to search: the raw file, every payload, and every field of every event. */
final class TraceText {
    private static final Gson FIELDS = new GsonBuilder()
            .disableHtmlEscaping()
            .registerTypeAdapter(Bytes.class, (JsonSerializer<Bytes>)
                    (bytes, type, context) -> new JsonPrimitive(text(bytes.toArray())))
            .registerTypeAdapter(TexelImage.class, (JsonSerializer<TexelImage>)
                    (image, type, context) -> new JsonPrimitive("pixels"))
            .create();

    private TraceText() {}

    static String of(Path trace) throws IOException {
        StringBuilder all = new StringBuilder(text(Files.readAllBytes(trace)));
        try (TraceReader reader = TraceReader.open(trace)) {
            while (reader.next()) {
                all.append(FIELDS.toJson(reader.isCall() ? reader.call().copy() : reader.event()));
            }
        }
        return all.toString();
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
