package dev.gltape.replayer.diff;

import dev.gltape.formats.memory.Bytes;
import java.util.zip.CRC32C;

/** Stands in for data that would be too much to keep. */
final class Fingerprint {
    private static final int CHUNK = 1 << 16;

    private Fingerprint() {}

    static long of(Bytes bytes) {
        CRC32C crc = new CRC32C();
        byte[] chunk = new byte[(int) Math.min(CHUNK, bytes.size())];
        for (long at = 0; at < bytes.size(); at += chunk.length) {
            int length = (int) Math.min(chunk.length, bytes.size() - at);
            bytes.slice(at, length).copyTo(Bytes.of(chunk));
            crc.update(chunk, 0, length);
        }
        return bytes.size() << 32 | crc.getValue();
    }

    /** The fingerprint of a sequence, extended by one value. */
    static long extend(long sequence, long value) {
        return Long.rotateLeft((sequence ^ value) * 0x9E3779B97F4A7C15L, 29) + 1;
    }
}
