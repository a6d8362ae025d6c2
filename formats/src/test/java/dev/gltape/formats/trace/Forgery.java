package dev.gltape.formats.trace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Builds trace files from docs/trace-format.md alone, valid or not, with checksums that hold. */
@SuppressWarnings("ByteBufferBackingArray")
final class Forgery {
    private final ByteArrayOutputStream blocks = new ByteArrayOutputStream();
    private int major = 1;
    private int mode;
    private int state = 1;
    private int[] inFlight = {};
    private long summaryOffset;

    static byte[] words(int... words) {
        ByteBuffer bytes = buffer(4 * words.length);
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    static byte[] record(int code, byte[]... parts) {
        byte[] body = padded(join(parts));
        int length = body.length / 4;
        return join(length < 0xFFFF ? words(code | length << 16) : words(code | 0xFFFF << 16, length), body);
    }

    static byte[] define(int code, String nameAndLetters) {
        return record(2, words(code), nameAndLetters.getBytes(StandardCharsets.US_ASCII));
    }

    static byte[] payload(byte... bytes) {
        return join(words(bytes.length), padded(bytes));
    }

    /** An event whose fields are these integers. */
    static byte[] event(int id, long... fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (long field : fields) {
            long zigzag = field << 1 ^ field >> 63;
            for (; zigzag >>> 7 != 0; zigzag >>>= 7) {
                bytes.write((int) zigzag | 0x80);
            }
            bytes.write((int) zigzag);
        }
        return record(4, words(id), payload(bytes.toByteArray()));
    }

    Forgery major(int version) {
        major = version;
        return this;
    }

    Forgery copiesOnly() {
        mode = 1;
        return this;
    }

    Forgery diedWith(int... threadsInFlight) {
        state = 0;
        inFlight = threadsInFlight;
        return this;
    }

    /** Uncompressed blocks of records. */
    Forgery records(byte[]... records) {
        byte[] all = join(records);
        for (int at = 0; at < all.length; at += 1 << 18) {
            byte[] part = Arrays.copyOfRange(all, at, Math.min(all.length, at + (1 << 18)));
            block(1, 0, part.length, part);
        }
        return this;
    }

    Forgery summary(byte[] record) {
        summaryOffset = 1024L + blocks.size();
        return block(4, 0, record.length, record);
    }

    Forgery block(int type, int coding, int rawBytes, byte[] stored) {
        byte[] header = words(type | coding << 16, stored.length, rawBytes);
        blocks.writeBytes(join(header, words(crc(join(header, stored))), stored));
        return this;
    }

    byte[] bytes() {
        ByteBuffer header = buffer(1024);
        header.put("\u0089GLTAPE\n".getBytes(StandardCharsets.ISO_8859_1)).put(words(major, mode, 4096));
        header.putInt(crc(Arrays.copyOf(header.array(), 20))).putLong(0);
        header.putLong(0)
                .putLong(1024)
                .putLong(1024L + blocks.size())
                .putLong(0)
                .putLong(summaryOffset)
                .putInt(state);
        header.putInt(crc(Arrays.copyOfRange(header.array(), 32, 76))).putLong(0);
        for (int thread : inFlight) {
            header.putInt(thread).putInt(~thread);
        }
        return join(header.array(), blocks.toByteArray());
    }

    Path writeTo(Path file) throws IOException {
        return Files.write(file, bytes());
    }

    static int crc(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    private static byte[] padded(byte[] bytes) {
        return Arrays.copyOf(bytes, (bytes.length + 3) & ~3);
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
