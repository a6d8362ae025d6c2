package dev.gltape.agent.binding;

import dev.gltape.agent.record.GameMemory;
import dev.gltape.agent.record.StringList;
import dev.gltape.formats.memory.Bytes;
import dev.gltape.formats.memory.RawMemory;
import java.nio.Buffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Text that a binding's native code would turn into C strings, joined as a trace holds it. */
final class JavaText {
    private JavaText() {}

    static byte[] join(@Nullable Object[] texts, int count, Bytes lengths) {
        StringList strings = new StringList();
        for (int n = 0; n < Math.min(count, texts.length); n++) {
            strings.add(bytes(texts[n]), StringList.length(lengths, n));
        }
        return strings.toArray();
    }

    /** Strings that lie end to end, each as long as the lengths say or else ended by NUL. */
    static byte[] unpack(long address, int count, Bytes lengths) {
        StringList strings = new StringList();
        long next = address;
        for (int n = 0; n < count; n++) {
            long length = StringList.length(lengths, n);
            int taken = strings.add(GameMemory.from(null, next), length);
            next += length >= 0 ? length : taken + 1;
        }
        return strings.toArray();
    }

    private static Bytes bytes(@Nullable Object text) {
        if (text instanceof Buffer) {
            return new Bytes().set(null, RawMemory.address((Buffer) text), ((Buffer) text).capacity());
        }
        return text == null ? new Bytes() : Bytes.of(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
