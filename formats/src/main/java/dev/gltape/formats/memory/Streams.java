package dev.gltape.formats.memory;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** What InputStream lacks in Java 8. */
public final class Streams {
    private Streams() {}

    public static byte[] readAll(InputStream in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(Math.max(32, in.available()));
        byte[] chunk = new byte[1 << 16];
        for (int n = in.read(chunk); n >= 0; n = in.read(chunk)) {
            bytes.write(chunk, 0, n);
        }
        return bytes.toByteArray();
    }
}
